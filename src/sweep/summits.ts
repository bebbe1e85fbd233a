/** A local maximum among samples, and the times between which the true one lies. */
export interface Summit {
  time: number;
  value: number;
  from: number;
  to: number;
}

/** How many of the highest are kept, since samples alone cannot rank summits that are nearly level. */
const MOST_KEPT = 4;

/** Picks the summits of a curve as its samples stream past. */
export class Summits {
  private first?: Summit;
  private readonly highest: { summit: Summit; guess: number }[] = [];
  private t0 = NaN;
  private y0 = NaN;
  private t1 = NaN;
  private y1 = NaN;

  get last(): { time: number; value: number } {
    return { time: this.t1, value: this.y1 };
  }

  add(t: number, y: number): void {
    // An event has two rows, even where it changes nothing.
    if (t === this.t1 && y === this.y1) return;
    if (this.isRising() && !(y > this.y1)) this.keep(t, y);
    this.t0 = this.t1;
    this.y0 = this.y1;
    this.t1 = t;
    this.y1 = y;
  }

  /** The highest and the first, in order of time. To be called once, after the last sample. */
  close(): Summit[] {
    if (this.isRising()) this.keep(this.t1, NaN);
    const summits = new Set([...(this.first ? [this.first] : []), ...this.highest.map(({ summit }) => summit)]);
    return [...summits].sort((a, b) => a.time - b.time);
  }

  private isRising(): boolean {
    return !Number.isNaN(this.y1) && !(this.y0 >= this.y1);
  }

  private keep(t2: number, y2: number): void {
    const { t0, y0, t1, y1, highest } = this;
    const summit = { time: t1, value: y1, from: Number.isNaN(t0) ? t1 : t0, to: t2 };
    const rise = (y1 - y0) / (t1 - t0);
    const bend = ((y2 - y1) / (t2 - t1) - rise) / (t2 - t0);
    const slope = rise + bend * (t1 - t0);
    // The top of the parabola through the three, which beside a jump would be far too high.
    const gain = Math.min(-(slope * slope) / (4 * bend), y1 - y0, y1 - y2) || 0;
    if (t1 > summit.from) this.first ??= summit;
    highest.push({ summit, guess: y1 + gain });
    highest.sort((a, b) => b.guess - a.guess);
    highest.length = Math.min(highest.length, MOST_KEPT);
  }
}
