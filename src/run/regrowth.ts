import type { System } from '../compile/system.ts';
import type { Step } from '../integrate/step.ts';

/** Falling below this many times the solver's floor loses a population, if it has been far above it. */
const LOST = 10;
const FAR_ABOVE = 1e12;
const SMALLEST_SEED = 1e-100;

/** A population that the solver has lost may stay at zero, which is wrong if a seed of it would grow. */
export class Regrowth {
  private readonly peaks: Float64Array;
  private readonly isLost: Uint8Array;
  private readonly state: Float64Array;
  private readonly without: Float64Array;
  private readonly seeded: Float64Array;
  private hasFound = false;

  constructor(
    private readonly system: System,
    private readonly populations: readonly number[],
  ) {
    this.peaks = new Float64Array(system.size);
    this.isLost = new Uint8Array(system.size);
    this.state = new Float64Array(system.size);
    this.without = new Float64Array(system.size);
    this.seeded = new Float64Array(system.size);
  }

  /** The first lost population that would be growing at the end of this step. */
  look({ t1, y0, y1 }: Step, floor: number): number | undefined {
    const { peaks, isLost, populations } = this;
    let anyLost = false;
    for (const i of populations) {
      if (y0[i]! > peaks[i]!) peaks[i] = y0[i]!;
      // One that was emptied outright has passed through zero, and is not lost but gone.
      if (y1[i]! > LOST * floor) isLost[i] = 0;
      else if (y1[i]! > 0 && y1[i]! < y0[i]! && peaks[i]! > FAR_ABOVE * floor) isLost[i] = 1;
      if (isLost[i]) anyLost = true;
    }
    if (!anyLost || this.hasFound) return undefined;

    const { without, seeded } = this;
    const seed = Math.max(floor, SMALLEST_SEED);
    if (!this.slopeWith(0, t1, y1, without)) without.fill(0);
    this.slopeWith(seed, t1, y1, seeded);
    let growth = 0;
    for (const i of populations) if (isLost[i]) growth += seeded[i]! - without[i]!;
    this.hasFound = growth > 1e-12 * seed;
    return this.hasFound ? populations.find((i) => isLost[i] && seeded[i]! > without[i]!) : undefined;
  }

  /** A population that an event has changed starts afresh. */
  forget(y: Float64Array, before: Float64Array): void {
    for (const i of this.populations) if (y[i] !== before[i]) this.peaks[i] = this.isLost[i] = 0;
  }

  private slopeWith(seed: number, t: number, y: Float64Array, slope: Float64Array): boolean {
    for (let i = 0; i < y.length; i++) this.state[i] = this.isLost[i] ? seed : y[i]!;
    return this.system.derivative(t, this.state, slope);
  }
}
