import { assist } from '../pool/assist.ts';
import type { Assignment } from '../pool/protocol.ts';
import { pause } from './pool-pause.ts';

const handle = assist((delivery) => postMessage(delivery), pause);
addEventListener('message', ({ data }: MessageEvent<Assignment>) => handle(data));
