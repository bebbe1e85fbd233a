import type { Table } from '../../model/model.ts';
import type { Slot, Tape } from './tape.ts';

/**
 * Returns the function that puts a call of a table on the tape. Which stretch the argument lies in is a switch
 * like any other, so no knot is stepped over. Two points with the same x make a jump.
 */
export function lookupIn(tape: Tape, { points, interpolation }: Table): (argument: Slot) => Slot {
  const sorted = points.toSorted(([a], [b]) => a - b);
  const knots = Float64Array.from(sorted, ([x]) => x);
  // Stretch i follows i knots; the first and the last are level.
  const lefts = [sorted[0]!, ...sorted];
  const origins = Float64Array.from(lefts, ([x]) => x);
  const levels = Float64Array.from(lefts, ([, y]) => y);
  const slopes = Float64Array.from(lefts, ([x, y], i) => {
    const [nextX, nextY] = sorted[i] ?? [x, y];
    return nextX > x ? (nextY - y) / (nextX - x) : 0;
  });
  const calls = new Map<Slot, Slot>();

  const lookUp = (argument: Slot): Slot => {
    const stretch = tape.consult('stretch', knots, argument);
    const entry = (list: Float64Array) => tape.consult('entry', list, stretch);
    if (interpolation === 'step') return entry(levels);
    const run = tape.apply('subtract', argument, entry(origins));
    return tape.apply('add', entry(levels), tape.apply('multiply', entry(slopes), run));
  };
  return (argument) => calls.get(argument) ?? calls.set(argument, lookUp(argument)).get(argument)!;
}
