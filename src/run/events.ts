import type { CompiledEvent, Term } from '../compile/compiled.ts';
import { Schedule } from '../compile/events/schedule.ts';
import { Triggers } from '../compile/events/triggers.ts';
import { instant } from '../compile/instant.ts';
import type { ModelSystem, Observer } from '../compile/model-system.ts';
import type { Step } from '../integrate/step.ts';
import { diagnose, type Diagnostic } from '../model/diagnostics/diagnostic.ts';
import { LIMITS } from '../model/limits.ts';
import type { Grid, Settings } from './options.ts';
import { haveComeToRest } from './resting.ts';

export interface Firing {
  /** The index in the model's `events`. */
  event: number;
  time: number;
}

const MOST_FIRINGS_LISTED = 1000;
/** An event that fires again within this share of the time elapsed, twice in a row, is closing in on a limit. */
const CROWDED = 1e-9;

/** Fires a run's events: those of one instant in the file's order, then those that they set off. */
export class Events {
  readonly firings: Firing[] = [];
  /** By event. */
  readonly warnings = new Map<number, Diagnostic>();
  private readonly schedule: Schedule;
  private readonly triggers?: Triggers;
  private readonly newValues: Observer[];
  private readonly lastFirings: { time: number; wasCrowded: boolean }[];
  private queue: number[] = [];
  private count = 0;

  constructor(
    private readonly events: readonly CompiledEvent[],
    private readonly system: ModelSystem,
    private readonly grid: Grid,
    private readonly settings: Settings,
  ) {
    this.schedule = new Schedule(events, system.start, grid.start, grid.end);
    const conditions = events.flatMap(({ when }, event) => (when ? { ...when, event } : []));
    if (conditions.length > 0) this.triggers = new Triggers((roots) => system.fieldOf(roots), conditions);
    this.newValues = events.map(({ assignments }) => system.observer(assignments.map(({ slot }) => slot)));
    this.lastFirings = events.map(() => ({ time: -Infinity, wasCrowded: false }));
  }

  get nextTime(): number {
    return this.schedule.next;
  }

  /** The first time in a step at which a condition needs the run to stop. */
  scan(step: Step): number | undefined {
    const found = this.triggers?.scan(step, LIMITS.switches);
    if (!found) return undefined;
    const { time, events, states } = found;
    this.queue = events;
    if (
      haveComeToRest(states, step, { start: this.grid.start, initial: this.system.initial, rtol: this.settings.rtol })
    )
      for (const event of events.filter((one) => !this.warnings.has(one)))
        this.warnings.set(event, diagnose('firesByError', { time }, { element: this.events[event]!.place }));
    return time;
  }

  /** Whether `fire` has anything to do. With `hasJumped`, conditions may have changed other than within a step. */
  areDue(t: number, y: Float64Array, hasJumped: boolean): boolean {
    const { queue, triggers } = this;
    queue.push(...this.schedule.take(t));
    if (hasJumped && triggers) queue.push(...triggers.look(t, y));
    if (triggers && t >= this.grid.end && !this.settings.isDiscrete) queue.push(...triggers.peek(t, y));
    return queue.length > 0;
  }

  /** Changes `y`. Returns the error that ends the run, if there is one. */
  fire(time: number, y: Float64Array): Diagnostic | undefined {
    const queue = this.queue.splice(0).sort((a, b) => a - b);
    for (const [fired, event] of queue.entries()) {
      const where = { element: this.events[event]!.place };
      if (fired > this.events.length + LIMITS.cascade) return diagnose('endlessCascade', { time }, where);
      if (++this.count > LIMITS.firings) return diagnose('tooManyFirings', { limit: LIMITS.firings }, where);
      if (this.isAccumulating(event, time)) return diagnose('eventsAccumulate', { time }, where);
      const error = this.assign(event, time, y);
      if (error) return error;
      if (this.firings.length < MOST_FIRINGS_LISTED) this.firings.push({ event, time });
      queue.push(...(this.triggers?.look(time, y) ?? []));
    }
    return undefined;
  }

  /** What keeps the conditions from being followed any further, if anything does. */
  fault(time: number, y: Float64Array): Diagnostic | undefined {
    const { triggers } = this;
    if (triggers?.lost) return this.noValue(time, y, triggers.lost);
    if (!triggers || triggers.changes <= LIMITS.switches) return undefined;
    return diagnose('tooManySwitches', { time, limit: LIMITS.switches });
  }

  private assign(event: number, t: number, y: Float64Array): Diagnostic | undefined {
    const { assignments } = this.events[event]!;
    const values = new Float64Array(assignments.length);
    if (!this.newValues[event]!(t, y, values))
      return this.noValue(t, y, assignments[values.findIndex((value) => !Number.isFinite(value))]!);
    assignments.forEach(({ state }, i) => (y[state] = values[i]!));
    this.system.switches?.release(t, y);
    return undefined;
  }

  private isAccumulating(event: number, t: number): boolean {
    const last = this.lastFirings[event]!;
    const { start } = this.grid;
    if (t === last.time || !this.events[event]!.when) return false;
    const isCrowded = t - last.time < CROWDED * (t - start) + 64 * instant(t, start);
    this.lastFirings[event] = { time: t, wasCrowded: isCrowded };
    return isCrowded && last.wasCrowded;
  }

  private noValue(time: number, y: Float64Array, term: Term): Diagnostic {
    const why = this.system.explainAt(time, y, term)?.why ?? { cause: 'overflow' };
    return diagnose('notANumber', { time, ...why }, { element: term.place });
  }
}
