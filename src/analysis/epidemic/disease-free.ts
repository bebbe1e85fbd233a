import type { Dynamics } from '../dynamics.ts';
import type { Field } from '../field.ts';
import { indices, largest, solve, zeros } from '../linear/matrix.ts';

const MOST_STEPS = 3000;
/** The most that a compartment may change in a step, as a share of its size. */
const STRIDE = 0.2;
/** A population that has grown or shrunk by this factor is taken to go on so. */
const RUNAWAY = 1e15;

/** The initial state with everyone returned to their susceptible class, and nobody infected. */
export function returned({ initial }: Dynamics, homes: Map<number, number[]>, infected: readonly number[]): number[] {
  const y = Array.from(initial, (value, i) => (homes.has(i) || infected.includes(i) ? 0 : value));
  for (const [i, classes] of homes) {
    const size = classes.reduce((sum, home) => sum + initial[home]!, 0);
    for (const home of classes) y[home]! += initial[i]! * (size > 0 ? initial[home]! / size : 1 / classes.length);
  }
  return y;
}

export interface Settled {
  y: number[];
  /** Present if the population grows or shrinks for ever. `y` then has its proportions, at its first size. */
  limit?: number[];
}

/**
 * Follows a field to rest by implicit Euler steps, which keep linear totals exactly and grow until they are
 * Newton's. Only the compartments in `watched` have to stop. Undefined if they do not.
 */
export function settle(field: Field, start: readonly number[], watched: readonly number[]): Settled | undefined {
  const all = indices(start.length);
  const [change, noise] = [new Float64Array(all.length), new Float64Array(all.length)];
  const sizeOf = (state: readonly number[]) => watched.reduce((sum, i) => sum + Math.abs(state[i]!), 0);
  const first = sizeOf(start) || 1;
  let [y, step] = [[...start], NaN];

  for (let count = 0; count < MOST_STEPS; count++) {
    if (!field.measure(y, change, noise)) return undefined;
    const isStill = (i: number) => Math.abs(change[i]!) <= 8 * noise[i]!;
    // A tally that never stops, such as of deaths, has no settled value.
    if (watched.every(isStill)) return { y: y.map((value, i) => (isStill(i) ? value : start[i]!)) };
    const growth = sizeOf(y) / first;
    if (growth > RUNAWAY || (growth < 1 / RUNAWAY && growth > 0))
      return {
        y: y.map((value, i) => (watched.includes(i) ? value / growth : start[i]!)),
        limit: growth > 1 ? y : y.map((value, i) => (watched.includes(i) ? 0 : value)),
      };
    const scales = all.map((i) => Math.abs(y[i]!) + 1e-3 * (Math.abs(start[i]!) || first));
    if (Number.isNaN(step)) step = STRIDE / largest(watched.map((i) => change[i]! / scales[i]!));
    const system = all.map((i) => [
      ...field.gradient(i).map((slope, j) => (Number(i === j) / step - slope) * scales[j]!),
      change[i]!,
    ]);
    const { x } = watched.length > 0 ? solve(system, 0) : { x: zeros(all.length) };
    const stride = largest(watched.map((i) => x[i]!));
    if (stride <= 1.5 * STRIDE) {
      y = y.map((value, i) => value + x[i]! * scales[i]!);
      const dregs = 1e-18 * sizeOf(y);
      y = y.map((value, i) => (Math.abs(value) < dregs && change[i]! * value < 0 ? 0 : value));
    }
    step *= Math.min(3, STRIDE / stride) || 0.25;
  }
  return undefined;
}
