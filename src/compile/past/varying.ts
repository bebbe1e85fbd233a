import type { CompiledModel, Lag } from '../compiled.ts';
import { instant } from '../instant.ts';
import { type Computed, interpret, isCompartment, isVarying, type Slot, varyingArgs } from '../tape/tape.ts';
import type { Segment } from './segment.ts';

/** A step is not shortened below this share of the lag to follow the past, which a growing lag may hold still. */
const SHORTEST_STEP = 1e-4;

/** Reads the past for one lag that changes with time or the state. Error control finds the kinks that return. */
export class VaryingLane {
  /** The compartments on which the lag depends. */
  readonly needs: readonly Slot[];
  private readonly inputs: readonly Slot[];
  private readonly steps: readonly Computed[];
  private readonly time: Slot;
  private readonly recalls: { column: number; slot: Slot; slope: Slot }[];
  private readonly length: Slot;
  /** At the start of the step: the lag, the time that it reads, and which way that time last moved. */
  private readonly began = { length: 0, past: -Infinity, direction: 1 };

  /** `scratch` holds the run's constants. The lag is worked out there, clear of the switches that a step holds. */
  constructor(
    { tape }: CompiledModel,
    { length, recalls }: Lag,
    columns: ReadonlyMap<number, number>,
    private readonly segments: readonly Segment[],
    private readonly scratch: Float64Array,
    private readonly start: number,
  ) {
    const cone = tape.cone([length], varyingArgs).filter(({ varies }) => varies);
    this.needs = cone.filter(isCompartment).map(({ slot }) => slot);
    this.inputs = cone.filter((instruction) => !isVarying(instruction)).map(({ slot }) => slot);
    this.steps = cone.filter(isVarying);
    this.time = tape.time;
    this.length = length;
    this.recalls = recalls.map(({ state, slot, slope }) => ({ column: columns.get(state)!, slot, slope }));
  }

  load(t: number, values: Float64Array): void {
    const then = t - this.lengthAt(t, values);
    const { began } = this;
    const near = instant(t, this.start);
    const moved = then - began.past;
    // Whatever the rounding, a step that begins at a jump is past it, and one that ends at a jump is short of it.
    const clear = Math.abs(moved) <= 2 * near ? began.past + began.direction * near : then - Math.sign(moved) * near;
    const segment = this.segments[this.indexAt(clear)]!;
    for (const { column, slot, slope } of this.recalls) {
      values[slot] = segment.valueAt(column, then);
      values[slope] = segment.slopeAt(column, then);
    }
  }

  /** Takes the lag to be monotonic between the two times, which it is once they are close. */
  enclose(from: number, to: number, low: Float64Array, high: Float64Array): void {
    const corners = [from, to].flatMap((t) => [low, high].map((values) => t - this.lengthAt(t, values)));
    const [earliest, latest] = [Math.min(...corners), Math.max(...corners)];
    const near = instant(to, this.start);
    const last = this.indexAt(latest + near);
    for (const { column, slot } of this.recalls) {
      [low[slot], high[slot]] = [Infinity, -Infinity];
      for (let i = this.indexAt(earliest - near); i <= last; i++) {
        const segment = this.segments[i]!;
        const ends = i === last ? latest : segment.t1;
        segment.widen(column, Math.max(earliest, segment.t0), ends, low, high, slot);
      }
    }
  }

  /** Begins a step, and tells whether a recalled value jumps there. */
  arrive(t: number, values: Float64Array): boolean {
    const { began } = this;
    began.length = this.lengthAt(t, values);
    began.direction = Math.sign(t - began.length - began.past) || began.direction;
    began.past = t - began.length;
    this.load(t, values);
    const eraAt = (side: number) => this.segments[this.indexAt(began.past + side * instant(t, this.start))]!.era;
    return eraAt(-1) !== eraAt(1);
  }

  /** Where a step would meet a jump, or have read `most` earlier steps, if the lag stayed as it is. */
  nextStop(t: number, most: number): number {
    const { segments } = this;
    const { length } = this.began;
    const first = this.indexAt(t - length + Math.max(SHORTEST_STEP * length, instant(t, this.start)));
    for (let i = first + 1; i < segments.length; i++) {
      const stop = segments[i]!.t0 + length;
      if (stop > t && (i - first >= most || segments[i]!.era !== segments[first]!.era)) return stop;
    }
    return Infinity;
  }

  private lengthAt(t: number, values: Float64Array): number {
    const { scratch } = this;
    for (const slot of this.inputs) scratch[slot] = values[slot]!;
    scratch[this.time] = t;
    for (const instruction of this.steps) scratch[instruction.slot] = interpret(instruction, scratch);
    return scratch[this.length]! || 0;
  }

  /** The last segment that begins by this time, or else the first. */
  private indexAt(t: number): number {
    let low = 0;
    for (let high = this.segments.length - 1; low < high;) {
      const middle = (low + high + 1) >>> 1;
      if (this.segments[middle]!.t0 <= t) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
