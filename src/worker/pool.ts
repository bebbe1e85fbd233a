import { Pool } from '../pool/pool.ts';
import type { Delivery, Spawn } from '../pool/protocol.ts';
import { lead } from './pool-jobs.ts';
import { pause } from './pool-pause.ts';
import type { PoolRequest } from './pool-protocol.ts';

const spawn: Spawn = (onDelivery, onCrash) => {
  const worker = new Worker(new URL('./pool-helper.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }: MessageEvent<Delivery>) => onDelivery(data));
  worker.addEventListener('error', (event) => {
    // Or it would rise to the page as this worker's own failure.
    event.preventDefault();
    onCrash(event.message || 'it could not be loaded');
  });
  return { post: (assignment) => worker.postMessage(assignment, []), end: () => worker.terminate() };
};

// One core is left to the page. Some browsers do not let a worker start others.
const threads = typeof Worker === 'undefined' ? 1 : Math.max(1, (navigator.hardwareConcurrency || 2) - 1);
const handle = lead(new Pool(threads, spawn, pause), pause, (news) => postMessage(news));
addEventListener('message', ({ data }: MessageEvent<PoolRequest>) => handle(data));
