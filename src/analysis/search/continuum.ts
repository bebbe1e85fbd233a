import { indices, largest } from '../linear/matrix.ts';
import type { Face } from './faces.ts';
import { type Newton, PLAIN } from './newton.ts';

/** Whether other equilibria on this face come arbitrarily near: a step in an open direction leads to another. */
export function isOnContinuum(newton: Newton, y: readonly number[], face: Face): boolean {
  const { signed } = newton.dynamics;
  const open = newton.openAt(y, face);
  if (open.length === 0) return false;
  const leadsOn = (i: number, share: number): boolean => {
    const step = share * (Math.abs(y[i]!) || largest(y) || newton.typical);
    const other = newton.from(y.with(i, y[i]! + step), face, PLAIN);
    if (!other || other.some((value, j) => value < 0 && !signed[j])) return false;
    const moved = Math.abs((other[i]! - y[i]!) / step);
    return moved > 0.05 && moved < 20;
  };
  const candidates = new Set([...open, ...face.support.slice(0, 12)]);
  return [...candidates].some((i) => [1, -1].some((side) => leadsOn(i, side * 1e-2) && leadsOn(i, side * 1e-3)));
}

/** Whether a change is zero only because an exponential or a tanh has run out of digits, as N·exp(−N) at 1000. */
export function isSaturated({ dynamics }: Newton, y: readonly number[]): boolean {
  const { field } = dynamics;
  const jacobian = field.jacobian(y);
  const isSpent = field.circuit.cone.some(({ operation, slot, args }) => {
    const size = Math.abs(field.values[slot]!);
    if (operation === 'tanh') return size > 1 - 1e-13;
    const isPower = operation === 'exp' || (operation === 'pow' && field.circuit.tape.at(args[1]!).varies !== 0);
    return isPower && (size < 1e-13 || size > 1e13);
  });
  const isFlat = (i: number) => largest(jacobian[i]!.map((slope, j) => slope * y[j]!)) < 1e-13 * Math.abs(y[i]!);
  return isSpent && indices(y.length).some((i) => isFlat(i) && largest(jacobian[i]!) < 1e-13);
}
