import type { Field } from '../field.ts';
import type { Jacobian, System } from '../system.ts';

const LARGEST = 500;
const NUDGE = Math.sqrt(Number.EPSILON);

/** A dense Jacobian by forward differences, for sliding motion, whose right-hand side is not a formula. */
export function differenceJacobian(
  system: Pick<System, 'derivative' | 'roundoff'>,
  field: Field,
): Jacobian | undefined {
  const { slack } = field;
  const size = slack.length;
  if (size > LARGEST) return undefined;
  const [here, there, nudged, noise] = [slack.slice(), slack.slice(), slack.slice(), slack.slice()];
  const quotient = (i: number, change: number): number => {
    const rise = there[i]! - here[i]!;
    return Math.abs(rise) > 2 * noise[i]! && Number.isFinite(rise / change) ? rise / change : 0;
  };
  return {
    starts: Int32Array.from({ length: size + 1 }, (_, i) => i * size),
    columns: Int32Array.from({ length: size * size }, (_, k) => k % size),
    cost: 4 * size * field.cone.length,
    evaluate(t, y, entries, byTime) {
      system.derivative(t, y, here);
      system.roundoff(t, y, noise);
      nudged.set(y);
      for (let j = 0; j < size; j++) {
        nudged[j]! += NUDGE * Math.max(Math.abs(y[j]!), slack[j]!);
        system.derivative(t, nudged, there);
        for (let i = 0; i < size; i++) entries[i * size + j] = quotient(i, nudged[j]! - y[j]!);
        nudged[j] = y[j]!;
      }
      const later = t + NUDGE * Math.max(Math.abs(t), 1);
      system.derivative(later, y, there);
      for (let i = 0; i < size; i++) byTime[i] = quotient(i, later - t);
    },
  };
}
