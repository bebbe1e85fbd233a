import type { Polynomial } from '../system.ts';

/** A polynomial is a poor guess further than this many of its own steps from its start. */
const FURTHEST = 3;

/** A copy of one step's polynomial, for the states that are recalled. */
export class Segment {
  private constructor(
    /** How many times the state had jumped before it. */
    readonly era: number,
    readonly t0: number,
    readonly t1: number,
    private readonly h: number,
    /** Five numbers for each state. */
    private readonly terms: readonly number[],
  ) {}

  static of(era: number, { t0, t1, h, y0, chord, c2, c3, c4 }: Polynomial, states: readonly number[]): Segment {
    const terms: number[] = [];
    for (const i of states) terms.push(y0[i]!, chord[i]!, c2[i]!, c3[i]!, c4[i]!);
    return new Segment(era, t0, t1, h, terms);
  }

  /** The state with which an era begins. */
  static point(era: number, t: number, y: Float64Array, states: readonly number[]): Segment {
    return new Segment(
      era,
      t,
      t,
      1,
      states.flatMap((i) => [y[i]!, 0, 0, 0, 0]),
    );
  }

  valueAt(column: number, t: number): number {
    const { terms } = this;
    const k = 5 * column;
    const gone = Math.min(Math.max((t - this.t0) / this.h, 0), FURTHEST);
    const left = 1 - gone;
    return terms[k]! + gone * (terms[k + 1]! + left * (terms[k + 2]! + gone * (terms[k + 3]! + left * terms[k + 4]!)));
  }

  slopeAt(column: number, t: number): number {
    const { terms } = this;
    const k = 5 * column;
    const gone = Math.min(Math.max((t - this.t0) / this.h, 0), 1);
    const bend = (1 - 2 * gone) * (terms[k + 2]! + 2 * gone * (1 - gone) * terms[k + 4]!);
    return (terms[k + 1]! + bend + gone * (2 - 3 * gone) * terms[k + 3]!) / this.h;
  }

  /** Widens `low[at]` and `high[at]` to hold a state between two times. */
  widen(column: number, from: number, to: number, low: Float64Array, high: Float64Array, at: number): void {
    const { terms } = this;
    const k = 5 * column;
    const first = this.valueAt(column, from);
    const last = this.valueAt(column, to);
    const curvature = 2 * Math.abs(terms[k + 2]!) + 4 * Math.abs(terms[k + 3]!) + 2 * Math.abs(terms[k + 4]!);
    const bend = curvature * ((to - from) / this.h) ** 2;
    const bulge = Math.abs(last - first) >= bend / 2 ? 0 : bend / 8;
    low[at] = Math.min(low[at]!, first - bulge, last - bulge);
    high[at] = Math.max(high[at]!, first + bulge, last + bulge);
  }
}
