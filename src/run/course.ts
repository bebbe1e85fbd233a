import { unsupported } from '../compile/check/unsupported.ts';
import type { ModelSystem } from '../compile/model-system.ts';
import type { Failure, Solver } from '../integrate/solver.ts';
import type { Diagnostic } from '../model/diagnostics/diagnostic.ts';
import type { Events } from './events.ts';
import type { Grid, Settings } from './options.ts';
import { stallWatch } from './stall.ts';

/** Steers a solver: stops it where an event or the echo of a jump is due, and keeps its past up to date. */
export class Course {
  private hasBegun = false;
  private readonly hasStalled?: () => boolean;

  constructor(
    private readonly system: ModelSystem,
    private readonly solver: Solver,
    private readonly events: Events | undefined,
    private readonly settings: Settings,
    grid: Grid,
  ) {
    if (system.looseSwitch && settings.step === undefined) this.hasStalled = stallWatch(solver, grid);
  }

  advance(): Failure | undefined {
    const { solver, events } = this;
    const { step, statistics } = solver;
    const { past } = this.system;
    const { isDiscrete, step: fixedStep } = this.settings;
    const { switches } = statistics;
    const echo = past?.nextStop(step.t1, fixedStep !== undefined) ?? Infinity;
    const failure = solver.advance(Math.min(echo, events?.nextTime ?? Infinity));
    if (failure) return failure;
    if (this.hasStalled?.()) return { reason: 'chattering', time: step.t0 };
    const triggered = isDiscrete ? undefined : events?.scan(step);
    if (triggered !== undefined && triggered < step.t1) {
      step.cut(triggered);
      solver.restart();
    }
    past?.record(step, statistics.switches > switches);
    return undefined;
  }

  /** Moves on to the end of the step, and tells whether events are to fire there. */
  arrive(): boolean {
    const { t1, y1 } = this.solver.step;
    const hasJumped = this.system.past?.arrive(t1, y1) ?? false;
    if (hasJumped) {
      this.system.switches?.release(t1, y1);
      this.solver.restart();
    }
    const isFresh = hasJumped || !this.hasBegun || this.settings.isDiscrete;
    this.hasBegun = true;
    return this.events?.areDue(t1, y1, isFresh) ?? false;
  }

  /** Changes the state at the end of the step. Returns the error that ends the run, if there is one. */
  fire(): Diagnostic | undefined {
    const { t1, y1 } = this.solver.step;
    const error = this.events!.fire(t1, y1);
    this.system.past?.jump(t1, y1);
    this.system.past?.arrive(t1, y1);
    this.solver.restart();
    return error;
  }

  /** What keeps the run from going on, though the solver could. */
  fault(): Diagnostic | undefined {
    const { t1, y1 } = this.solver.step;
    const element = this.system.delayedSliding();
    return element ? unsupported('delayedSliding', element) : this.events?.fault(t1, y1);
  }
}
