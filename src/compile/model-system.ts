import type { Place } from '../model/diagnostics/diagnostic.ts';
import type { Term } from './compile.ts';
import { explain, type Explanation } from './explain.ts';
import { Field } from './field.ts';
import { Frame } from './frame.ts';
import type { Programs } from './programs.ts';
import { Locks } from './switches/locks.ts';
import { type PulseFinder, pulseFinder } from './switches/pulses.ts';
import type { Jacobian, System } from './system.ts';
import type { Slot } from './tape/tape.ts';

/** Fills `row` with some quantities at a point of the solution, and tells whether all are finite. */
export type Observer = (t: number, y: Float64Array, row: Float64Array) => boolean;

/** One run of a compiled model. Its states are the compartments, then the running totals of `totals`. */
export class ModelSystem implements System {
  readonly size: number;
  readonly cost: number;
  readonly slack: Float64Array;
  readonly initial: Float64Array;
  readonly switches?: Locks;
  private readonly field: Field;
  private readonly start: Float64Array;
  private exact?: Jacobian;

  constructor(
    private readonly programs: Programs,
    t: number,
    set: ReadonlyMap<string, number>,
    private readonly totals: readonly Term[] = [],
  ) {
    const { balances, compartments } = programs.model;
    const roots = [...balances, ...totals.map(({ slot }) => slot)];
    this.size = roots.length;
    this.slack = new Float64Array(this.size);
    this.start = programs.start(t, set);
    this.initial = new Float64Array(this.size);
    compartments.forEach((slot, i) => (this.initial[i] = this.start[slot]!));
    this.field = new Field(programs, roots, this.start, this.slack);
    this.cost = this.field.cone.length + this.size;
    this.switches = Locks.of(this.field);
  }

  derivative(t: number, y: Float64Array, slope: Float64Array): boolean {
    const sliding = this.switches?.sliding;
    return sliding?.isActive ? sliding.derivative(t, y, slope) : this.field.derivative(t, y, slope);
  }

  roundoff(t: number, y: Float64Array, noise: Float64Array): void {
    const sliding = this.switches?.sliding;
    (sliding?.isActive ? sliding : this.field).roundoff(t, y, noise);
  }

  jacobian(): Jacobian | undefined {
    const sliding = this.switches?.sliding;
    return sliding?.isActive ? sliding.jacobian() : (this.exact ??= this.field.jacobian());
  }

  observer(slots: readonly Slot[]): Observer {
    const frame = new Frame(this.programs.model, this.start, this.slack);
    const program = this.programs.computing(slots);
    const roots = Int32Array.from(slots);
    const sliding = this.switches?.sliding;
    const blended = sliding?.observer(frame, slots);
    return (t, y, row) => (sliding?.isActive ? blended!(t, y, row) : frame.evaluate(program, roots, t, y, row));
  }

  pulseFinder(): PulseFinder | undefined {
    return pulseFinder(this.field);
  }

  /** Why a compartment has no value at the start, if one has none. */
  explainStart(): Explanation | undefined {
    const { tape, quantities } = this.programs.model;
    const isLost = ({ slot, place }: Term) => place.list === 'compartments' && !Number.isFinite(this.start[slot]);
    const lost = [...quantities.values()].find(isLost);
    return lost && explain(tape, this.start, lost);
  }

  /** Which flow spoilt the last derivative that was not finite. None did if a state or a sum overflowed. */
  explainFailure(): Explanation | undefined {
    const { failed } = this.field;
    const { compartments, terms } = this.programs.model;
    if (!compartments.every((slot) => Number.isFinite(failed.values[slot]))) return undefined;
    return this.explainIn(failed, [...terms, ...this.totals]);
  }

  explainAt(t: number, y: Float64Array, term: Term): Explanation | undefined {
    const frame = new Frame(this.programs.model, this.start, this.slack);
    frame.load(t, y);
    return this.explainIn(frame, [term]);
  }

  /** The formula that holds the switch which changed last. */
  get lastSwitch(): Place | undefined {
    return this.switches?.lastChanged?.owner;
  }

  private explainIn(frame: Frame, terms: readonly Term[]): Explanation | undefined {
    frame.forgive();
    this.programs.computing(terms.map(({ slot }) => slot))(frame.values);
    const lost = terms.find(({ slot }) => !Number.isFinite(frame.values[slot]));
    return lost && explain(this.programs.model.tape, frame.values, lost);
  }
}
