import { diagnose } from '../../model/diagnostics/diagnostic.ts';
import type { Order } from '../../pool/protocol.ts';
import type { PoolNews, PoolRequest } from '../../worker/pool-protocol.ts';

const listeners = new Map<number, (news: PoolNews) => void>();
let lead: Worker | undefined;
let lastId = 0;

function receive(news: PoolNews): void {
  const listener = listeners.get(news.id);
  if (news.finished) listeners.delete(news.id);
  listener?.(news);
}

const fail = (id: number, reason: string): void =>
  receive({ id, done: 0, finished: true, diagnostics: [diagnose('workerFailed', { reason })] });

function startLead(): Worker {
  const worker = new Worker(new URL('../../worker/pool.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }: MessageEvent<PoolNews>) => receive(data));
  worker.addEventListener('error', ({ message }) => {
    worker.terminate();
    lead = undefined;
    // A listener may start another job, which must not fail with these.
    for (const id of Array.from(listeners.keys())) fail(id, message || 'it could not be loaded');
  });
  return worker;
}

/** Gives an order to the pool's lead worker, which shares it out and sums up. Returns what stops it. */
export function submit(order: Order, onNews: (news: PoolNews) => void): () => void {
  const id = ++lastId;
  listeners.set(id, onNews);
  try {
    (lead ??= startLead()).postMessage({ id, order } satisfies PoolRequest, []);
  } catch (fault) {
    queueMicrotask(() => fail(id, String(fault)));
  }
  return () => {
    if (listeners.delete(id)) lead?.postMessage({ id } satisfies PoolRequest, []);
  };
}
