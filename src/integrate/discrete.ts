import type { System } from '../compile/system.ts';
import { type Failure, noStatistics, type Solver } from './solver.ts';
import { Step } from './step.ts';

/** The share of its largest value by which rounding may take a state below zero. */
const ROUNDING = 1e-12;

/** Iterates a map: y(t + 1) = y(t) + f(t, y(t)), or f alone for a state that is not carried over. */
export class DiscreteSolver implements Solver {
  readonly step: Step;
  readonly statistics = noStatistics('discrete');
  readonly effort: number;
  readonly timeError = 0;
  readonly floor = 0;
  private readonly change: Float64Array;

  constructor(
    private readonly system: System,
    initial: Float64Array,
    private readonly start: number,
    private readonly isCarried: readonly boolean[],
  ) {
    this.step = new Step(start, initial);
    this.effort = system.cost;
    this.change = new Float64Array(system.size);
  }

  advance(): Failure | undefined {
    const { step, statistics, change, system } = this;
    const { y0, y1, chord } = step;
    step.turn();
    statistics.evaluations++;
    if (!system.derivative(step.t0, y0, change)) return { reason: 'not-finite', time: step.t0 };
    for (let i = 0; i < y0.length; i++) {
      y1[i] = this.isCarried[i] ? y0[i]! + change[i]! : change[i]!;
      if (!Number.isFinite(y1[i])) return { reason: 'singular', time: step.t0 };
      chord[i] = y1[i]! - y0[i]!;
      system.slack[i] = Math.max(system.slack[i]!, ROUNDING * Math.abs(y0[i]!));
    }
    step.aim(this.start + ++statistics.steps);
    return undefined;
  }

  restart(): void {}

  finish(): undefined {
    return undefined;
  }
}
