import type { Lag } from '../compiled.ts';
import type { Polynomial } from '../system.ts';
import type { Past } from './past.ts';

/** The past in discrete time: the last few states, in a ring. */
export class Ledger implements Past {
  private readonly lengths: number[];
  private readonly longest: number;
  private readonly ring: Float64Array[] = [];

  constructor(
    private readonly lags: readonly Lag[],
    constants: Float64Array,
    private readonly start: number,
  ) {
    this.lengths = lags.map(({ length }) => Math.round(constants[length]!));
    this.longest = this.lengths.reduce((most, length) => Math.max(most, length), 1);
  }

  load(t: number, values: Float64Array): void {
    this.lags.forEach(({ isEarly, recalls }, i) => {
      const step = Math.round(t - this.start) - this.lengths[i]!;
      values[isEarly] = Number(step < 0);
      for (const { state, slot } of recalls)
        values[slot] = step < 0 ? 0 : (this.ring[step % this.longest]?.[state] ?? 0);
    });
  }

  enclose(from: number, _to: number, low: Float64Array, high: Float64Array): void {
    this.load(from, low);
    this.load(from, high);
  }

  /** A step begins with the state after that time's events, which is the one to remember. */
  record({ t0, y0 }: Polynomial): void {
    (this.ring[Math.round(t0 - this.start) % this.longest] ??= y0.slice()).set(y0);
  }

  jump(): void {}

  nextStop(): number {
    return Infinity;
  }

  arrive(): boolean {
    return false;
  }
}
