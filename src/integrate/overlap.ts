import type { Lookback } from '../compile/system.ts';
import type { Stepper } from './solver.ts';
import type { Step } from './step.ts';
import type { Tolerance } from './tolerance.ts';

const MOST_REPEATS = 8;
/** Two attempts agree when they differ by this share of the error allowed. */
const AGREEMENT = 0.1;
/** The error, in shares of what is allowed, that a step is given if it never agrees with itself. */
const DISAGREEMENT = 20;

/** Takes steps that are longer than a lag, by repeating each on its own result until that no longer changes. */
export class Overlap {
  private readonly change: Float64Array;

  constructor(
    private readonly lookback: Lookback,
    private readonly tolerance: Tolerance,
    size: number,
  ) {
    this.change = new Float64Array(size);
  }

  /** As `Stepper.attempt`. */
  attempt(stepper: Stepper, step: Step, error: Float64Array): boolean {
    const { lookback, tolerance, change } = this;
    lookback.suppose(undefined);
    if (!stepper.attempt(step, error)) return false;
    if (step.h <= lookback.shortestLag) return true;
    for (let repeat = 0, last = Infinity; repeat < MOST_REPEATS; repeat++) {
      lookback.suppose(step);
      change.set(step.y1);
      if (!stepper.attempt(step, error)) return false;
      for (let i = 0; i < change.length; i++) change[i]! -= step.y1[i]!;
      const moved = tolerance.measure(step, change);
      if (moved <= AGREEMENT) return true;
      if (repeat > 1 && !(moved < last)) break;
      last = moved;
    }
    for (let i = 0; i < error.length; i++) error[i] = DISAGREEMENT * tolerance.scale[i]!;
    return true;
  }
}
