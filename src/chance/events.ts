import type { Program } from '../compile/backends/backend.ts';
import type { CompiledModel } from '../compile/compiled.ts';
import { Schedule } from '../compile/events/schedule.ts';
import { diagnose } from '../model/diagnostics/diagnostic.ts';
import { ModelError } from '../model/diagnostics/error.ts';
import { LIMITS } from '../model/limits.ts';
import { Conditions } from './conditions.ts';
import { lostValue } from './findings.ts';
import type { Plan } from './plan.ts';
import type { Population } from './population.ts';

/** Fires the events of a run by chance: those of one instant in the file's order, then those that they set off. */
export class Events {
  readonly conditions: Conditions;
  private readonly model: CompiledModel;
  private readonly newValues: Program[];
  private readonly queue: number[] = [];
  private schedule!: Schedule;
  private count = 0;

  constructor(
    private readonly plan: Plan,
    private readonly values: Float64Array,
    private readonly population: Population,
  ) {
    const { programs } = plan;
    const { events } = (this.model = programs.model);
    const terms = events.flatMap(({ when }, event) => (when ? { ...when, event } : []));
    this.conditions = new Conditions(programs, terms, values);
    this.newValues = events.map(({ assignments }) => programs.computing(assignments.map(({ slot }) => slot)));
    this.restart();
  }

  get nextTime(): number {
    return this.schedule.next;
  }

  restart(): void {
    this.schedule = new Schedule(this.model.events, this.plan.initial, this.plan.start, this.plan.end);
    this.conditions.restart();
    this.queue.length = this.count = 0;
  }

  /** Fires those that are due at the present time, and any whose condition has turned true. */
  arrive(): void {
    this.queue.push(...this.schedule.take(this.values[this.model.tape.time]!));
    this.react();
  }

  /** Fires those whose condition has turned true. */
  react(): void {
    this.conditions.look(this.queue);
    if (this.queue.length > 0) this.fire();
  }

  private fire(): void {
    const { queue, values } = this;
    const { events, tape, compartments } = this.model;
    for (const [fired, event] of queue.sort((a, b) => a - b).entries()) {
      const { place: element, assignments } = events[event]!;
      if (fired > events.length + LIMITS.cascade)
        throw new ModelError(diagnose('endlessCascade', { time: values[tape.time]! }, { element }));
      if (++this.count > LIMITS.firings)
        throw new ModelError(diagnose('tooManyFirings', { limit: LIMITS.firings }, { element }));
      this.newValues[event]!(values);
      const lost = assignments.find(({ slot }) => !Number.isFinite(values[slot]));
      if (lost) throw new ModelError(lostValue(tape, values, lost));
      this.population.assign(assignments.map(({ state, slot }) => [compartments[state]!, values[slot]!]));
      this.conditions.look(queue);
    }
    queue.length = 0;
  }
}
