import type { Dynamics } from '../dynamics.ts';
import { dot, echelon, indices, type Matrix } from '../linear/matrix.ts';
import { sequence } from '../sequence.ts';

/** The states in which only some compartments are occupied, and the equations of an equilibrium among them. */
export interface Face {
  support: number[];
  /** The compartments whose change must vanish. The others' follows from the totals. */
  balanced: number[];
  /** The compartments that stay empty once they are, so that their change has themselves as a factor. */
  factored: Set<number>;
  /** Weights over all compartments, and then the total's value. */
  totals: Matrix;
}

/** Lists the faces that the flows never leave. Nearly every equilibrium with an empty compartment is inside one. */
export class Faces {
  private readonly typical: number[];
  private readonly change: Float64Array;

  constructor(private readonly dynamics: Dynamics) {
    const next = sequence();
    this.typical = Array.from(dynamics.initial, (value) => (Math.abs(value) || 1) * (0.3 + 0.4 * next()));
    this.change = new Float64Array(this.typical.length);
  }

  /** The smallest first. `isAll` is false if there are more than `most`. */
  list(most: number): { faces: Face[]; isAll: boolean } {
    const { initial } = this.dynamics;
    const all = indices(initial.length);
    const supports = new Map<string, number[]>();
    const add = (support: number[]) => supports.set(support.join(), support);
    add(this.closure([]));
    add(all);
    add(this.closure(all.filter((i) => initial[i] !== 0)));
    for (const support of supports.values())
      for (const i of all) if (supports.size <= most && !support.includes(i)) add(this.closure([...support, i]));
    const faces = [...supports.values()].sort((a, b) => a.length - b.length).flatMap((one) => this.on(one) ?? []);
    return { faces, isAll: supports.size <= most };
  }

  /** Undefined if no state with this support has the initial totals. */
  on(support: number[]): Face | undefined {
    const { conserved, initial } = this.dynamics;
    const factored = new Set(support.filter((i) => this.changeOn(support.filter((j) => j !== i))[i] === 0));
    const order = support.toSorted((a, b) => Number(factored.has(a)) - Number(factored.has(b)));
    const { rows, pivots } = echelon(
      conserved.map((weights) => [...weights, dot(weights, initial)]),
      order,
    );
    if (rows.slice(pivots.length).some((row) => row.at(-1) !== 0)) return undefined;
    const balanced = support.filter((i) => !pivots.includes(i));
    return { support, balanced, factored, totals: rows.slice(0, pivots.length) };
  }

  /** These compartments, and all that they fill. */
  private closure(seeds: readonly number[]): number[] {
    const support = new Set(seeds);
    for (let size = -1; size < support.size;) {
      size = support.size;
      this.changeOn(support).forEach((change, i) => Math.abs(change) > 0 && support.add(i));
    }
    return [...support].sort((a, b) => a - b);
  }

  private changeOn(support: Iterable<number>): Float64Array {
    const y = new Float64Array(this.typical.length);
    for (const i of support) y[i] = this.typical[i]!;
    this.dynamics.change(y, this.change);
    return this.change;
  }
}
