import { setImmediate } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { assist } from '../pool/assist.ts';

const port = parentPort!;
port.on(
  'message',
  assist((delivery) => port.postMessage(delivery, []), setImmediate),
);
