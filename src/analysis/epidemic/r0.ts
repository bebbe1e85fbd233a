import type { Expression } from '../../formula/expression.ts';
import { stateOf } from '../equilibria.ts';
import { textOf } from '../symbolic/text.ts';
import type { Epidemic, Obstacle } from './epidemic.ts';
import { formulaFor } from './formula.ts';

export interface ReproductionNumber {
  value: number;
  /** A compartment or a formula in it has its value in `state`. */
  formula: string | null;
  /** The disease-free state. */
  state: Record<string, number>;
  /** The classes in the next-generation matrix. */
  infected: string[];
  /** The share of every susceptible class that must be immune to stop an outbreak. */
  herdImmunity: number;
}

export function r0Of(epidemic: Epidemic): { r0: ReproductionNumber; expression?: Expression } | Obstacle {
  const { dynamics, generations } = epidemic;
  const threshold = epidemic.threshold();
  if (typeof threshold === 'string') return threshold;
  const expression = formulaFor(epidemic, threshold);
  const r0 = {
    value: threshold.value,
    formula: expression ? textOf(expression) : null,
    state: stateOf(dynamics, threshold.y),
    infected: generations.infected.map((i) => dynamics.names[i]!),
    herdImmunity: Math.max(0, 1 - 1 / threshold.value),
  };
  return { r0, expression };
}
