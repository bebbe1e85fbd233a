export type Pair = [number, number];

/** The ranges across and up. */
export type Window = [across: Pair, up: Pair];

export const at = ([low, high]: Pair, share: number): number => low + share * (high - low);

const CELLS = 110;
/** Keeps the grid off round values, where a function that is zero along a line would show no change of sign. */
const SHIFT = 0.381966;

/** A function sampled over a window, from which its level curves are read. */
export class Surface {
  readonly values: Float64Array;

  constructor(
    private readonly window: Window,
    private readonly valueAt: (point: Pair) => number,
  ) {
    this.values = Float64Array.from({ length: (CELLS + 2) ** 2 }, (_, i) =>
      valueAt(this.pointAt(i % (CELLS + 2), Math.floor(i / (CELLS + 2)))),
    );
  }

  /** Segments, four numbers each. Unlike filled contours, they stop where the function has a pole or no value. */
  curveAt(level: number): Float64Array {
    const segments: number[] = [];
    for (let row = 0; row <= CELLS; row++) {
      for (let column = 0; column <= CELLS; column++) {
        const first = row * (CELLS + 2) + column;
        const corners = [first, first + 1, first + CELLS + 3, first + CELLS + 2];
        const above = corners.filter((corner) => this.values[corner]! > level).length;
        if (above === 0 || above === 4) continue;
        const ends = corners
          .map((corner, i) => this.crossing(corner, corners[(i + 1) % 4]!, level))
          .filter((end) => end !== undefined);
        // With four, two curves cross in the cell.
        if (ends.length === 4) segments.push(...ends[0]!, ...ends[2]!, ...ends[1]!, ...ends[3]!);
        if (ends.length === 2) segments.push(...ends.flat());
      }
    }
    return Float64Array.from(segments);
  }

  private pointAt(column: number, row: number): Pair {
    return [at(this.window[0], (column - SHIFT) / CELLS), at(this.window[1], (row - SHIFT) / CELLS)];
  }

  private crossing(from: number, to: number, level: number): Pair | undefined {
    const [a, b] = [this.values[from]! - level, this.values[to]! - level];
    if (a > 0 === b > 0 || !Number.isFinite(a - b)) return undefined;
    const share = a / (a - b);
    const along = (index: (corner: number) => number) => index(from) + share * (index(to) - index(from));
    const point = this.pointAt(
      along((corner) => corner % (CELLS + 2)),
      along((corner) => Math.floor(corner / (CELLS + 2))),
    );
    const isPole = Math.abs(this.valueAt(point) - level) > Math.max(Math.abs(a), Math.abs(b)) * 0.9;
    return isPole ? undefined : point;
  }
}
