/** Picks a column's values at some times out of its rows, which also come at every step. */
export class Curve {
  readonly values: Float64Array;
  private latest = -Infinity;
  private first = 0;
  private filled = 0;

  constructor(private readonly times: Float64Array) {
    this.values = new Float64Array(times.length);
  }

  add(t: number, value: number): void {
    // The second of an event's two rows takes the place of the first.
    if (t > this.latest) this.first = this.filled;
    this.latest = t;
    while (this.filled < this.times.length && this.times[this.filled]! <= t) this.filled++;
    this.values.fill(value, this.first, this.filled);
  }
}
