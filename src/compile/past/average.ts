import type { Kernel } from '../compiled.ts';
import { Field } from '../field.ts';
import type { Programs } from '../programs.ts';
import { Locks } from '../switches/locks.ts';
import { timePath } from '../switches/pulses.ts';

/** The Gauss–Legendre rule of five points on [-1, 1]. */
const GAUSS = [-1, 1]
  .flatMap((side) =>
    [-1, 1].map((sign) => ({
      node: (side * Math.sqrt(5 + sign * 2 * Math.sqrt(10 / 7))) / 3,
      weight: (322 - sign * 13 * Math.sqrt(70)) / 900,
    })),
  )
  .concat({ node: 0, weight: 128 / 225 });

/** In scales of the kernel. Past `FURTHEST` it underflows. */
const PANEL = 0.5;
const TAIL = 40;
const FURTHEST = 700;
const ACCURACY = 1e-12;
const MOST_PIECES = 20_000;

const sizeOf = (sums: Float64Array): number => sums.reduce((most, sum) => Math.max(most, Math.abs(sum)), 0);

/**
 * The start of each stage of a memory's chain, cell after cell: the history's average under the Erlang kernel of
 * that stage's order. Undefined if there is none.
 */
export function historyAverages(
  programs: Programs,
  constants: Float64Array,
  kernel: Kernel,
  start: number,
): Float64Array | undefined {
  const { order, pasts } = kernel;
  const scale = constants[kernel.scale]!;
  const state = new Float64Array(programs.model.compartments.length);
  const field = new Field(programs, pasts, constants, state);
  const locks = Locks.of(new Field(programs, pasts, constants, state));
  const values = new Float64Array(pasts.length);
  const totals = new Float64Array(pasts.length * order);
  let pieces = 0;

  const gauss = (from: number, to: number): Float64Array => {
    const sums = new Float64Array(totals.length);
    for (const { node, weight } of GAUSS) {
      const t = from + ((to - from) * (1 + node)) / 2;
      const age = (start - t) / scale;
      field.derivative(t, state, values);
      for (let k = 0, share = (weight * (to - from) * Math.exp(-age)) / (2 * scale); k < order; share *= age / ++k)
        for (let cell = 0; cell < values.length; cell++) sums[cell * order + k]! += share * values[cell]!;
    }
    return sums;
  };
  /** Adds a stretch to the totals, halving it while that changes the result. */
  const add = (from: number, to: number, whole: Float64Array): void => {
    const middle = from + (to - from) / 2;
    const [left, right] = [gauss(from, middle), gauss(middle, to)];
    const size = sizeOf(left) + sizeOf(right);
    const error = sizeOf(whole.map((sum, i) => sum - left[i]! - right[i]!));
    if (error > ACCURACY * (size + sizeOf(totals)) && pieces++ < MOST_PIECES) {
      add(from, middle, left);
      add(middle, to, right);
    } else for (let i = 0; i < totals.length; i++) totals[i]! += left[i]! + right[i]!;
  };

  for (let age = 0; age < FURTHEST; age += PANEL) {
    const end = start - age * scale;
    const before = totals.slice();
    for (let from = end - PANEL * scale, to = from; from < end && pieces++ < MOST_PIECES; from = to) {
      locks?.release(from, state);
      locks?.lock(from, state);
      to = locks?.firstChange(timePath(from, end)) ?? end;
      add(from, to, gauss(from, to));
    }
    if (!totals.every(Number.isFinite) || pieces >= MOST_PIECES) return undefined;
    if (age > order + TAIL && totals.every((sum, i) => Math.abs(sum - before[i]!) <= ACCURACY * Math.abs(sum)))
      return totals;
  }
  return undefined;
}
