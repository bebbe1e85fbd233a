import { isWhole } from '../compile/instant.ts';
import type { Random } from './random.ts';

/**
 * Rounds `values[from]` to `values[to - 1]` up or down by chance, so that each keeps its mean. One draw serves them
 * all, so a whole sum is kept too: 0.3 and 0.7 become 1 and 0, or 0 and 1.
 */
export function roundByChance(values: Float64Array, from: number, to: number, random: Random): void {
  let carried = -1;
  for (let i = from; i < to; i++) {
    const value = values[i]!;
    if (isWhole(value)) {
      values[i] = Math.round(value) + 0;
      continue;
    }
    if (carried < 0) carried = random.uniform();
    const whole = Math.floor(value);
    carried += value - whole;
    values[i] = carried < 1 ? whole : whole + 1;
    if (carried >= 1) carried -= 1;
  }
}
