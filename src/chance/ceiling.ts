import type { Tape } from '../compile/tape/tape.ts';
import { Enclosure } from './enclosure.ts';
import { type Channel, isStarved } from './network.ts';

/** A window may waste one candidate, and this share of the rest. */
const WASTE = 0.25;
/** The shortest window, as a share of the run. Only a pole or the edge of a domain needs it. */
const SHORTEST = 2 ** -50;

/** A bound on the sum of rates that change with time, over a window that is short enough for it to be close. */
export class Ceiling {
  height = 0;
  until = -Infinity;
  /** Enclosures computed, which count as work. */
  effort = 0;
  private readonly bounds: Enclosure;
  private readonly rates: Int32Array;
  private floor = 0;
  private width = 0;

  constructor(
    tape: Tape,
    private readonly channels: readonly Channel[],
    private readonly values: Float64Array,
    private readonly span: number,
  ) {
    this.rates = Int32Array.from(channels, ({ rate }) => rate.slot);
    this.bounds = new Enclosure(tape, [...this.rates], values);
  }

  restart(): void {
    this.width = this.span;
    this.until = -Infinity;
  }

  /** Sets `height` and `until` for the present state, whose rates sum to `present` at the time `t`. */
  raise(t: number, stop: number, present: number): void {
    if (t < this.until) {
      this.bounds.again();
      if (this.isClose(t)) return;
    }
    const shortest = Math.max(SHORTEST * this.span, 2 * Number.EPSILON * Math.abs(t));
    for (this.width = Math.min(2 * this.width, this.span); ; this.width /= 2) {
      this.until = Math.min(t + Math.max(this.width, shortest), stop);
      this.bounds.over(t, this.until);
      this.effort++;
      if (this.isClose(t)) return;
      if (this.width <= shortest) break;
    }
    if (!(this.height < Infinity) || this.floor === 0) this.height = present;
  }

  private isClose(t: number): boolean {
    const { rates } = this;
    const { low, high } = this.bounds;
    let least = 0;
    let most = 0;
    for (let c = 0; c < rates.length; c++) {
      const size = Math.max(high[rates[c]!]!, -low[rates[c]!]!);
      if (!(size < Infinity) && isStarved(this.channels[c]!, this.values)) continue;
      least += Math.max(0, low[rates[c]!]!, -high[rates[c]!]!);
      most += size;
    }
    this.floor = least;
    this.height = most;
    return most < Infinity && (most - (1 + WASTE) * least) * (this.until - t) <= 1;
  }
}
