import type { EnsembleOptions } from '../chance/plan.ts';
import type { Model } from '../model/model.ts';
import type { SweepOptions } from '../sweep/sets.ts';

/** All that another thread needs to set up the same task. */
export type Order =
  { kind: 'ensemble'; model: Model; options: EnsembleOptions } | { kind: 'sweep'; model: Model; options: SweepOptions };

/** To a helper. A job's first range comes with its order, and a message with no range ends the job. */
export interface Assignment {
  job: number;
  order?: Order;
  range?: [from: number, to: number];
}

/** From a helper: the part, or why there is none. */
export type Delivery = { job: number; part: unknown } | { job: number; crash: string };

/** A thread that answers assignments, whatever the platform. */
export interface Thread {
  post(assignment: Assignment): void;
  end(): void;
}

export type Spawn = (onDelivery: (delivery: Delivery) => void, onCrash: (reason: string) => void) => Thread;
