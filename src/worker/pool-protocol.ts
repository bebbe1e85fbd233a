import type { Spread } from '../chance/tally.ts';
import type { Diagnostic } from '../model/diagnostics/diagnostic.ts';
import type { Order } from '../pool/protocol.ts';
import type { Outcome } from '../sweep/measure.ts';

/** From the page to the pool's lead worker. One with no order stops the job. */
export interface PoolRequest {
  id: number;
  order?: Order;
}

export interface PoolNews {
  id: number;
  done: number;
  finished: boolean;
  diagnostics: Diagnostic[];
  /** An ensemble's, over all its runs so far. */
  columns?: Spread[];
  /** A sweep's, since the last news. */
  outcomes?: (Outcome[] | null)[];
}
