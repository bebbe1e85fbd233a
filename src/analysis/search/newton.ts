import type { Dynamics } from '../dynamics.ts';
import { dot, indices, largest, type Matrix, solve } from '../linear/matrix.ts';
import type { Face } from './faces.ts';

export interface Manner {
  /** Whose change is divided by their size, which hides the equilibria at which they are empty. */
  perHead: 'none' | 'factored' | 'all';
  /** Whether to stay above zero on the way. */
  isCautious: boolean;
}

export const PLAIN: Manner = { perHead: 'none', isCautious: false };

const MOST_STEPS = 70;
/** How many times its bound on rounding a change may be, and count as zero. */
const SLACK = 4;
/** The longest last step, as a share of the state, of a search that has arrived. */
const SHORT = 1e-3;
const SINGULAR = 1e-9;

/** Newton's method on a face. A state is at rest when its change is within its own rounding error, at any scale. */
export class Newton {
  /** The operations done so far, roughly. */
  work = 0;
  /** The size of the initial state, and the sizes outside which nothing is sought. */
  readonly typical: number;
  readonly floor: number;
  readonly ceiling: number;
  private readonly change: Float64Array;
  private readonly noise: Float64Array;

  constructor(readonly dynamics: Dynamics) {
    const { initial, field, setting } = dynamics;
    this.change = new Float64Array(initial.length);
    this.noise = new Float64Array(initial.length);
    const literals = field.circuit.cone.filter(({ operation }) => operation === 'literal').map(({ value }) => value);
    const sizes = [1, ...initial, ...setting.parameters.values(), ...literals].map(Math.abs).filter(Boolean);
    const least = sizes.reduce((a, b) => Math.min(a, b));
    this.typical = largest(initial) || 1;
    this.floor = Math.max(1e-100, 1e-20 * least);
    this.ceiling = Math.min(1e100, Math.max(1e14, 1e4 * largest(sizes), 1e4 / least));
  }

  isAtRest(y: readonly number[], slack = SLACK): boolean {
    const { change, noise, dynamics } = this;
    this.work += 4 * dynamics.field.values.length;
    if (!dynamics.field.measure(y, change, noise)) return false;
    for (let i = 0; i < y.length; i++) if (!(Math.abs(change[i]!) <= slack * noise[i]!)) return false;
    return true;
  }

  /** An equilibrium, with exact zeros, or undefined if none is reached. `isKnown` ends a search that nears one. */
  from(start: readonly number[], face: Face, manner: Manner, isKnown?: (y: number[]) => boolean): number[] | undefined {
    const { signed } = this.dynamics;
    const { support } = face;
    let [y, last] = [[...start], start];
    let [retreats, clipped, stride] = [0, 0, 0];
    for (let count = 0; count < MOST_STEPS; count++) {
      const isAtRest = this.isAtRest(y) && this.keepsTotals(y, face);
      const step = this.change.every(Number.isFinite) ? this.stepAt(y, face, manner) : undefined;
      if (!step) {
        if (isAtRest) return this.tidy(y, face);
        if (count === 0 || ++retreats > 20) return undefined;
        y = y.map((value, i) => (value + 3 * last[i]!) / 4);
        continue;
      }
      const reach = 1e-6 * Math.max(largest(y), this.typical);
      stride = largest(support.map((i, k) => step[k]! / Math.max(Math.abs(y[i]!), reach)));
      // A change that only fades with distance is within rounding too, but the steps there are long.
      if (isAtRest && stride > SHORT) return undefined;
      [last, y] = [y, [...y]];
      let isClipped = false;
      for (const [k, i] of support.entries()) {
        const next = y[i]! + step[k]!;
        const isHeld = manner.isCautious && !signed[i] && next < y[i]! / 100;
        isClipped ||= isHeld;
        y[i] = isHeld ? y[i]! / 100 : Math.abs(next) < this.floor ? 0 : next;
      }
      if (isAtRest) return this.tidy(this.isAtRest(y) ? y : [...last], face);
      if (isClipped && ++clipped > 12) return undefined;
      if (!(largest(y) < 1e6 * this.ceiling) || isKnown?.(y)) return undefined;
      if (support.every((i) => Math.abs(y[i]! - last[i]!) <= 1e-15 * Math.abs(y[i]!))) break;
    }
    return stride > SHORT ? undefined : this.tidy(y, face);
  }

  /** The compartments of a face that its equations leave open at an equilibrium. */
  openAt(y: readonly number[], face: Face): number[] {
    this.isAtRest(y);
    const system = this.systemAt(y, face, PLAIN, () => largest(y) || this.typical);
    const again = this.systemAt(y, face, PLAIN, (i) => Math.abs(y[i]!) || this.typical);
    const [one, other] = [solve(system, SINGULAR).free, solve(again, SINGULAR).free];
    return (one.length < other.length ? one : other).map((k) => face.support[k]!);
  }

  /** After `isAtRest` at the same state. */
  private systemAt(y: readonly number[], face: Face, { perHead }: Manner, scaleOf: (i: number) => number): Matrix {
    const { support, balanced, factored, totals } = face;
    const scaled = (row: number[], rest: number) => {
      const entries: number[] = [];
      for (const j of support) entries.push(row[j]! * scaleOf(j));
      entries.push(rest);
      return entries;
    };
    const system = balanced.map((i) => {
      const row = this.dynamics.field.gradient(i);
      if (y[i] !== 0 && (perHead === 'all' || (perHead === 'factored' && factored.has(i)))) {
        const rest = row[i]! - this.change[i]! / y[i]!;
        row[i] = Math.abs(rest) < 1e-15 * Math.abs(row[i]!) ? 0 : rest;
      }
      return scaled(row, -this.change[i]!);
    });
    for (const row of totals) system.push(scaled(row, row.at(-1)! - dot(y, row)));
    this.work += 300 + support.length ** 3 + 10 * y.length * support.length;
    return system;
  }

  private stepAt(y: readonly number[], face: Face, manner: Manner): number[] | undefined {
    const scaleOf = (i: number) => Math.abs(y[i]!) || this.typical;
    const system = this.systemAt(y, face, manner, scaleOf);
    if (!system.every((row) => row.every(Number.isFinite))) return undefined;
    return solve(system).x.map((value, k) => value * scaleOf(face.support[k]!));
  }

  private keepsTotals(y: readonly number[], { totals }: Face): boolean {
    return totals.every(
      (row) => Math.abs(dot(y, row) - row.at(-1)!) <= 1e-12 * largest(y.map((value, i) => value * row[i]!)),
    );
  }

  /** Makes exact the zeros that are so but for rounding. Undefined if the state is no equilibrium after all. */
  private tidy(y: number[], face: Face): number[] | undefined {
    const holds = (state: number[]) => this.keepsTotals(state, face) && this.isAtRest(state, 4 * SLACK);
    const isRoot = holds(y);
    const reach = 1e-6 * Math.max(largest(y), this.typical);
    const small = indices(y.length).filter((i) => y[i] !== 0 && Math.abs(y[i]!) < reach);
    small.sort((a, b) => Math.abs(y[a]!) - Math.abs(y[b]!));
    for (; small.length > 0; small.pop()) {
      const shrunk = (share: number) => y.map((value, i) => (small.includes(i) ? value * share + 0 : value));
      if (holds(shrunk(0)) && (!isRoot || holds(shrunk(0.43)))) return shrunk(0);
    }
    return isRoot && largest(y) < this.ceiling ? y : undefined;
  }
}
