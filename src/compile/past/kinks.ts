import { instant } from '../instant.ts';

/**
 * The coming times at which a derivative of the solution jumps. A jump in one derivative returns after each lag,
 * in the next derivative up.
 */
export class Kinks {
  /** Latest first. `order` is the derivative that jumps. */
  private readonly coming: { time: number; order: number }[] = [];
  private readonly highestOrder: number;

  constructor(
    private readonly lags: readonly number[],
    private readonly start: number,
  ) {
    // Their number grows as a power of the number of lags. Error control finds those that are left out.
    this.highestOrder = lags.length <= 3 ? 5 : lags.length <= 8 ? 3 : lags.length <= 30 ? 2 : 1;
  }

  get next(): number {
    return this.coming.at(-1)?.time ?? Infinity;
  }

  add(t: number, order: number): void {
    if (order < this.highestOrder) for (const lag of this.lags) this.insert(t + lag, order + 1);
  }

  pass(t: number): void {
    const reached = t + instant(t, this.start);
    while (this.next <= reached) {
      const { time, order } = this.coming.pop()!;
      this.add(time, order);
    }
  }

  private insert(time: number, order: number): void {
    const { coming } = this;
    const near = instant(time, this.start);
    let later = -1;
    for (let earlier = coming.length; earlier - later > 1;) {
      const middle = (later + earlier) >>> 1;
      if (coming[middle]!.time >= time - near) later = middle;
      else earlier = middle;
    }
    const same = coming[later];
    if (same && same.time <= time + near) same.order = Math.min(same.order, order);
    else coming.splice(later + 1, 0, { time, order });
  }
}
