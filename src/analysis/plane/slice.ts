import type { Dynamics } from '../dynamics.ts';

/** A compartment off the axes that conserved totals tie to those on them: `constant` plus `weights` times each axis. */
export interface Tie {
  state: number;
  constant: number;
  weights: number[];
}

const NEGLIGIBLE = 1e-10;

/** The conserved totals, solved for compartments off the axes. Those they leave free stay at their initial values. */
function eliminate({ conserved, initial }: Dynamics, axes: readonly number[]) {
  const rows = conserved.map((row) => [...row]);
  const pivots = new Map<number, number[]>();
  // From the last, since the class that follows from the others is usually the one drawn last.
  for (let state = initial.length - 1; state >= 0; state--) {
    const at = axes.includes(state) ? -1 : rows.findIndex((row) => Math.abs(row[state]!) > NEGLIGIBLE);
    if (at < 0) continue;
    const pivot = rows.splice(at, 1)[0]!.map((weight, _, row) => weight / row[state]!);
    for (const row of [...rows, ...pivots.values()]) {
      const factor = row[state]!;
      pivot.forEach((weight, i) => (row[i]! -= factor * weight));
    }
    pivots.set(state, pivot);
  }
  return pivots;
}

/** A model seen from one or two of its compartments. */
export class Slice {
  readonly ties: Tie[];
  private readonly pivots: Map<number, number[]>;
  private readonly rates: Float64Array;

  constructor(
    private readonly dynamics: Dynamics,
    readonly axes: readonly number[],
  ) {
    const { initial } = dynamics;
    this.pivots = eliminate(dynamics, axes);
    this.rates = new Float64Array(initial.length);
    this.ties = [...this.pivots].map(([state, row]) => ({
      state,
      constant: axes.reduce((sum, axis) => sum + row[axis]! * initial[axis]!, initial[state]!),
      weights: axes.map((axis) => -row[axis]!),
    }));
  }

  stateAt(point: readonly number[]): Float64Array {
    const state = this.dynamics.initial.slice();
    this.axes.forEach((axis, i) => (state[axis] = point[i]!));
    for (const { state: tied, constant, weights } of this.ties)
      state[tied] = weights.reduce((sum, weight, i) => sum + weight * point[i]!, constant);
    return state;
  }

  /** False where the totals would leave a compartment below zero. */
  isPossible(point: readonly number[]): boolean {
    const state = this.stateAt(point);
    return this.ties.every(
      (tie) => this.dynamics.signed[tie.state] || state[tie.state]! >= -NEGLIGIBLE * Math.abs(tie.constant),
    );
  }

  changeAt(point: readonly number[]): number[] {
    this.dynamics.change(this.stateAt(point), this.rates);
    return this.axes.map((axis) => this.rates[axis]!);
  }

  /** Of `changeAt`, at a whole state. */
  jacobianAt(state: Float64Array): number[][] {
    const whole = this.dynamics.jacobian(state);
    return this.axes.map((row) =>
      this.axes.map((axis, i) =>
        this.ties.reduce((sum, tie) => sum + whole[row]![tie.state]! * tie.weights[i]!, whole[row]![axis]!),
      ),
    );
  }

  /** The compartments left free that the axes' rates depend on, at any of some points. With any, it is a projection. */
  hiddenInfluences(points: readonly (readonly number[])[]): string[] {
    const { names, initial } = this.dynamics;
    const free = names
      .map((_, state) => state)
      .filter((state) => !this.axes.includes(state) && !this.pivots.has(state));
    const influential = new Set<number>();
    for (const point of free.length ? points : []) {
      const state = this.stateAt(point);
      // An empty compartment can hide its own effect, as in a term with its square.
      for (const i of free) state[i] = initial[i] || 0.1 * Math.max(...point.map(Math.abs));
      const jacobian = this.dynamics.jacobian(state);
      for (const i of free) {
        for (const axis of this.axes) {
          const terms = [
            jacobian[axis]![i]!,
            ...[...this.pivots].map(([tied, row]) => -row[i]! * jacobian[axis]![tied]!),
          ];
          const [sum, size] = terms.reduce(([total, scale], term) => [total + term, scale + Math.abs(term)], [0, 0]);
          if (Math.abs(sum) > NEGLIGIBLE * size) influential.add(i);
        }
      }
    }
    return [...influential].map((state) => names[state]!);
  }
}
