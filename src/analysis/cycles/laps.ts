import { indices } from '../linear/matrix.ts';

/** A stretch between two rises of one curve through the same level. */
export interface Lap {
  from: number;
  to: number;
}

const GAUSS = 0.5 / Math.sqrt(3);

/** A curve known at a solver's steps, read between them from the cubic through the nearest four. */
export class Trace {
  constructor(
    private readonly time: readonly number[],
    private readonly values: readonly number[],
  ) {}

  /** The times, from the row `first` on, at which it rises through a level. */
  risesThrough(level: number, first: number): number[] {
    const { time, values } = this;
    const rises: number[] = [];
    for (let row = first; row + 1 < time.length; row++) {
      if (!(values[row]! < level && values[row + 1]! >= level)) continue;
      let [low, high] = [time[row]!, time[row + 1]!];
      for (let k = 0; k < 45 && low < high; k++)
        if (this.at(row, (low + high) / 2) < level) low = (low + high) / 2;
        else high = (low + high) / 2;
      rises.push(high);
    }
    return rises;
  }

  /** Its mean over a lap, the root mean square of its distance from that mean, and its extremes. */
  over({ from, to }: Lap): { mean: number; spread: number; low: number; high: number } {
    const { time, values } = this;
    const first = time.findLastIndex((t) => t <= from);
    const base = values[first]!;
    let [sum, squares, low, high] = [0, 0, Infinity, -Infinity];
    for (let row = first; time[row]! < to; row++) {
      const [start, end] = [Math.max(from, time[row]!), Math.min(to, time[row + 1]!)];
      if (start === end) continue;
      const weight = (end - start) / (to - from) / 2;
      for (const share of [0.5 - GAUSS, 0.5 + GAUSS]) {
        const offset = this.at(row, start + share * (end - start)) - base;
        sum += weight * offset;
        squares += weight * offset * offset;
      }
      for (let k = 0; k <= 8; k++) {
        const value = this.at(row, start + (k / 8) * (end - start));
        [low, high] = [Math.min(low, value), Math.max(high, value)];
      }
    }
    return { mean: base + sum, spread: Math.sqrt(Math.max(0, squares - sum * sum)), low, high };
  }

  /** At a time between a row and the next. The cubic never reaches across an event, or a step that is far shorter. */
  private at(row: number, t: number): number {
    const { time, values } = this;
    const least = 1e-3 * (time[row + 1]! - time[row]!);
    const isStep = (k: number) => time[k + 1]! - time[k]! > least;
    let [first, last] = [row - Number(isStep(row - 1)), row + 1];
    while (last - first < 3 && isStep(last)) last++;
    while (last - first < 3 && isStep(first - 1)) first--;
    let value = 0;
    for (let i = first; i <= last; i++) {
      let weight = 1;
      for (let j = first; j <= last; j++) if (j !== i) weight *= (t - time[j]!) / (time[i]! - time[j]!);
      value += weight * values[i]!;
    }
    return value;
  }
}

export function rangeOf(values: readonly number[], first: number): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const k of indices(values.length - first))
    [low, high] = [Math.min(low, values[first + k]!), Math.max(high, values[first + k]!)];
  return [low, high];
}
