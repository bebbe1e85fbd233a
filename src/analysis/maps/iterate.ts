import { balancesOf, named } from '../balances.ts';
import type { Dynamics } from '../dynamics.ts';
import type { Field, State } from '../field.ts';

/** Steps taken before an orbit counts as settled. */
export const TRANSIENT = 1000;

/** Whether the next state depends on the present one alone. */
export const isPlainMap = ({ discrete, autonomous, hasPast, model }: Dynamics): boolean =>
  discrete && autonomous && !hasPast && !model.events?.length;

/** A plain map, which follows its dynamics' `setValue`. */
export class PlainMap {
  private readonly field: Field;
  private readonly next: Float64Array;

  constructor(readonly dynamics: Dynamics) {
    const { model } = dynamics;
    // Not the state plus its change, in which a crash to 1e-20 of the last generation would round to extinction.
    const sums = balancesOf(model).map((transfers, i) => {
      const { name, carryOver } = model.compartments[i]!;
      const kept = carryOver === false ? [] : [{ sign: 1 as const, expression: named(name) }];
      return [...kept, ...transfers.filter(({ flow }) => flow < model.flows.length)];
    });
    this.field = dynamics.fieldOf(sums);
    this.next = new Float64Array(sums.length);
  }

  /** Takes a state one step on, in place, and tells whether it is still finite. */
  advance(y: Float64Array): boolean {
    const isFinite = this.field.evaluate(y, this.next);
    y.set(this.next);
    return isFinite;
  }

  jacobian(y: State): number[][] {
    return this.field.jacobian(y);
  }

  /** Where the model's start has got to after the transient. */
  settled(): Float64Array {
    const y = this.dynamics.initial.slice();
    for (let step = 0; step < TRANSIENT && this.advance(y);) step++;
    return y;
  }

  /**
   * The largest Lyapunov exponent, per step, along the orbit from `start`: the mean logarithm of how much the exact
   * Jacobian stretches a displacement that keeps the conserved totals. NaN if the orbit escapes.
   */
  exponent(start: Float64Array, steps: number): number {
    const y = start.slice();
    const totals = this.dynamics.conserved.map((weights) => ({ weights, pivot: weights.findIndex(Boolean) }));
    // The first steps only turn the displacement towards the direction that grows fastest.
    const aligning = y.length > 1 ? Math.ceil(steps / 10) : 0;
    let displacement = Array.from(y, (_, i) => 1 / (1 + i * Math.SQRT2));
    const weighed = (weights: number[]) => weights.reduce((sum, weight, j) => sum + weight * displacement[j]!, 0);
    let sum = 0;
    for (let step = -aligning; step < steps; step++) {
      displacement = this.jacobian(y).map(weighed);
      for (const { weights, pivot } of totals) displacement[pivot]! -= weighed(weights) / weights[pivot]!;
      const length = Math.hypot(...displacement);
      if (!this.advance(y)) return NaN;
      if (length === 0) return -Infinity;
      if (step >= 0) sum += Math.log(length);
      for (let i = 0; i < y.length; i++) displacement[i]! /= length;
    }
    return sum / steps;
  }
}
