import type { Dynamics } from '../dynamics.ts';

/** Whether the next state depends on the present one alone, so that `advance` is the whole model. */
export const isPlainMap = ({ discrete, autonomous, hasPast, model }: Dynamics): boolean =>
  discrete && autonomous && !hasPast && !model.events?.length;

/** A function that takes a state one step on, in place, and tells whether it is still finite. */
export function stepper(dynamics: Dynamics): (y: Float64Array) => boolean {
  const change = new Float64Array(dynamics.names.length);
  return (y) => {
    const isFinite = dynamics.change(y, change);
    for (let i = 0; i < y.length; i++) y[i]! += change[i]!;
    return isFinite;
  };
}

/**
 * The largest Lyapunov exponent, per step, along the orbit from `start`: the mean logarithm of how much the exact
 * Jacobian stretches a displacement that keeps the conserved totals. NaN if the orbit escapes.
 */
export function lyapunovExponent(dynamics: Dynamics, start: Float64Array, steps: number): number {
  const [y, advance] = [start.slice(), stepper(dynamics)];
  const totals = dynamics.conserved.map((weights) => ({ weights, pivot: weights.findIndex(Boolean) }));
  // The first steps only turn the displacement towards the direction that grows fastest.
  const aligning = y.length > 1 ? Math.ceil(steps / 10) : 0;
  let displacement = Array.from(y, (_, i) => 1 / (1 + i * Math.SQRT2));
  const weighed = (weights: number[]) => weights.reduce((sum, weight, j) => sum + weight * displacement[j]!, 0);
  let sum = 0;
  for (let step = -aligning; step < steps; step++) {
    displacement = dynamics.jacobian(y).map((row, i) => displacement[i]! + weighed(row));
    for (const { weights, pivot } of totals) displacement[pivot]! -= weighed(weights) / weights[pivot]!;
    const length = Math.hypot(...displacement);
    if (!advance(y)) return NaN;
    if (length === 0) return -Infinity;
    if (step >= 0) sum += Math.log(length);
    for (let i = 0; i < y.length; i++) displacement[i]! /= length;
  }
  return sum / steps;
}
