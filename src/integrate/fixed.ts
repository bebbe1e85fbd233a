import { instant } from '../compile/instant.ts';
import type { System } from '../compile/system.ts';
import { RungeKutta } from './runge-kutta.ts';
import { type Failure, noStatistics, type Solver, type Statistics } from './solver.ts';
import { Step } from './step.ts';
import type { Tableau } from './tableaus.ts';

/** The number of steps that cover a span. A last step that only rounding calls for is not one. */
export const stepCount = (span: number, h: number): number => Math.max(1, Math.ceil((span / h) * (1 - 1e-12)));

/** The method as a textbook has it: steps from start + k·h, blind to error and to switches. A stop splits a step. */
export class FixedStepSolver implements Solver {
  readonly step: Step;
  readonly statistics: Statistics;
  readonly effort: number;
  readonly timeError = 0;
  readonly floor = 1e-300;
  private readonly stepper: RungeKutta;
  private readonly count: number;
  private readonly unusedError = new Float64Array(0);
  /** The index of the time on the grid that comes next. */
  private next = 1;
  private mustBegin = true;

  constructor(
    private readonly system: System,
    initial: Float64Array,
    private readonly start: number,
    private readonly end: number,
    tableau: Tableau,
    private readonly h: number,
  ) {
    this.step = new Step(start, initial);
    this.statistics = noStatistics(tableau.name);
    this.stepper = new RungeKutta(system, tableau, this.statistics);
    this.effort = this.stepper.cost;
    this.count = stepCount(end - start, h);
  }

  advance(stop = Infinity): Failure | undefined {
    const { step, stepper, statistics } = this;
    step.turn();
    const canBegin = this.mustBegin ? stepper.begin(step) : stepper.endIsFinite;
    if (!canBegin) return { reason: 'not-finite', time: step.t0 };
    this.mustBegin = false;
    step.aim(Math.min(this.nextOnGrid(), stop));
    this.allowOvershoot();
    if (!this.attempt()) return { reason: 'not-finite', time: step.t0 };
    if (!step.y1.every(Number.isFinite)) return { reason: 'singular', time: step.t0 };
    stepper.accept();
    statistics.steps++;
    return undefined;
  }

  restart(): void {
    this.mustBegin = true;
  }

  finish(): undefined {
    return undefined;
  }

  private nextOnGrid(): number {
    const { start, h } = this;
    const { t0 } = this.step;
    if (start + this.next * h <= t0 + Math.min(instant(t0, start), h / 4)) this.next++;
    return this.next >= this.count ? this.end : start + this.next * h;
  }

  /** Each repeat of a step that reads its own solution gains an order of accuracy. */
  private attempt(): boolean {
    const { step, stepper } = this;
    const { lookback } = this.system;
    const repeats = lookback && step.h > lookback.shortestLag ? stepper.errorOrder : 0;
    for (let repeat = 0; repeat <= repeats; repeat++) {
      if (!stepper.attempt(step, this.unusedError)) return false;
      if (repeats > 0) lookback!.suppose(step);
    }
    return true;
  }

  /** A state that is not yet negative may overshoot zero by about one step's change. */
  private allowOvershoot(): void {
    const { slack } = this.system;
    const { slope } = this.stepper;
    const { h, y0 } = this.step;
    for (let i = 0; i < slack.length; i++) if (y0[i]! >= 0) slack[i] = Math.max(slack[i]!, 2 * h * Math.abs(slope[i]!));
  }
}
