import { finish } from '../chance/task.ts';
import type { Dynamics } from './dynamics.ts';
import { indices, largest } from './linear/matrix.ts';
import { record } from './record.ts';
import { isOnContinuum, isSaturated } from './search/continuum.ts';
import { type Face, Faces } from './search/faces.ts';
import { type Manner, Newton, PLAIN } from './search/newton.ts';
import { crossingsOn, MANNERS, startOn } from './search/starts.ts';
import { sequence } from './sequence.ts';
import { type Stability, stabilityAt } from './stability.ts';

export interface Equilibrium extends Stability {
  /** In the order of the compartments. */
  y: Float64Array;
  /** The same, by name. */
  state: Record<string, number>;
  /** Whether it stands for a line or a surface of equilibria, of which it is an end if there is one. */
  onContinuum: boolean;
}

export interface Equilibria {
  equilibria: Equilibrium[];
  continuum: boolean;
  mayBeIncomplete: boolean;
}

const MOST_FACES = 1024;
const MOST_ON_A_FACE = 60;
/** In `Newton`'s operations. */
const BUDGET = 3e8;
/** A face is left after this many starts in a row that found nothing new. */
const PATIENCE = 105;
const LEAST_PATIENCE = 10;

const isNear = (a: readonly number[], b: readonly number[], share: number): boolean =>
  a.every((value, i) => Math.abs(value - b[i]!) <= share * Math.abs(value));

class Search {
  readonly roots: number[][] = [];
  readonly onContinuum = new Set<number[]>();
  isCutShort = false;
  private readonly newton: Newton;
  private readonly next = sequence();
  private readonly finder: Faces;
  private readonly whole: Face;

  constructor(private readonly dynamics: Dynamics) {
    const n = dynamics.names.length;
    const newton = (this.newton = new Newton(dynamics));
    const finder = (this.finder = new Faces(dynamics));
    this.whole = finder.on(indices(n))!;
    const { faces, isAll } = finder.list(Math.min(MOST_FACES, Math.max(4, BUDGET / 20 / n ** 3)));
    this.isCutShort = !isAll;
    const patience = Math.max(LEAST_PATIENCE, Math.min(PATIENCE, 2000 / faces.length));
    for (const [k, face] of faces.entries())
      this.explore(face, patience, newton.work + (BUDGET - newton.work) / (faces.length - k));
    if (this.isCutShort) this.tryEndOfRun();
  }

  /** A search that was cut short should still have the equilibrium that the user sees the run approach. */
  private tryEndOfRun(): void {
    const { model, values: set } = this.dynamics;
    const { columns } = finish(record(model, { set, points: 2 }));
    const end = columns.map((column) => column.at(-1)!);
    if (end.length > 0) this.attempt(end, this.whole, PLAIN);
  }

  private explore(face: Face, patience: number, allowance: number): void {
    const { newton, roots } = this;
    const before = roots.length;
    const hasRoom = () => roots.length - before < MOST_ON_A_FACE;
    if (face.balanced.length === 0) return void this.attempt(startOn(newton, face, 0, [], this.next), face, PLAIN);
    const isLine = face.balanced.length === 1;
    if (isLine) for (const start of crossingsOn(newton, face)) if (hasRoom()) this.attempt(start, face, PLAIN);
    const enough = isLine ? patience / 3 : patience;
    // Where there are several, the basins are small.
    const isHopeful = () => idle < enough * Math.min(8, Math.max(1, roots.length - before));
    let idle = 0;
    for (let count = 0; isHopeful() && hasRoom() && (count < 2 || newton.work < allowance); count++) {
      const start = startOn(
        newton,
        face,
        count,
        roots.length - before > 1 && count % 3 ? roots.slice(before) : roots,
        this.next,
      );
      idle = this.attempt(start, face, MANNERS[count % MANNERS.length]!) ? 0 : idle + 1;
    }
    if (!hasRoom() || idle < Math.min(enough, LEAST_PATIENCE)) this.isCutShort = true;
    if (hasRoom()) return;
    // Of endlessly many, as a pendulum has, those far from the start are a sample that tells nothing.
    const found = roots.splice(before);
    const near = found.filter((y) => largest(y) < 100 * newton.typical);
    roots.push(...(near.length > 1 ? near : found));
  }

  /** Tells whether it found something new. */
  private attempt(start: number[], face: Face, manner: Manner): boolean {
    const { newton, roots, onContinuum } = this;
    const y = newton.from(start, face, manner, (state) => roots.some((root) => isNear(root, state, 1e-7)));
    if (!y || y.some((value, i) => value < 0 && !this.dynamics.signed[i])) return false;
    if (roots.some((root) => this.isSame(root, y))) return false;
    // The faces come smallest first, so the ends of a continuum are known before its inside.
    const standsFor = (root: number[]) =>
      root.every((value, i) => value === 0 || y[i] !== 0) &&
      (occupied(root) === occupied(y) || this.areJoined(root, y));
    const support = face.support.filter((i) => y[i] !== 0);
    const sides = [(support.length < face.support.length && this.finder.on(support)) || face, this.whole];
    if ([...onContinuum].some(standsFor) && sides.some((side) => newton.openAt(y, side).length > 0)) return false;
    if (isSaturated(newton, y)) return false;
    if (sides.some((side) => isOnContinuum(newton, y, side))) onContinuum.add(y);
    roots.push(y);
    return true;
  }

  /** A multiple root is found only to a few digits, but then the states between two findings are at rest too. */
  private isSame(a: number[], b: number[]): boolean {
    if (isNear(a, b, 1e-9)) return true;
    const gap = largest(a.map((value, i) => value - b[i]!));
    return gap <= 1e-3 * Math.max(largest(a), this.newton.typical) && this.areJoined(a, b);
  }

  private areJoined(a: number[], b: number[]): boolean {
    const between = a.map((value, i) => value + 0.43 * (b[i]! - value));
    return this.newton.isAtRest(between, 16);
  }
}

const occupied = (y: readonly number[]): number => y.filter(Boolean).length;

function compare(a: number[], b: number[]): number {
  const emptier = a.findIndex((value, i) => !value !== !b[i]);
  const differing = a.findIndex((value, i) => value !== b[i]);
  return occupied(a) - occupied(b) || (emptier >= 0 ? (a[emptier] ? -1 : 1) : a[differing]! - b[differing]!);
}

export const stateOf = ({ names }: Dynamics, y: ArrayLike<number>): Record<string, number> =>
  Object.fromEntries(names.map((name, i) => [name, y[i]!]));

/** Those with the initial state's conserved totals and no negative compartment but a signed one, emptiest first. */
export function equilibriaOf(dynamics: Dynamics): Equilibria {
  if (dynamics.names.length === 0) return { equilibria: [], continuum: false, mayBeIncomplete: false };
  const { roots, onContinuum, isCutShort } = new Search(dynamics);
  const equilibria = roots.sort(compare).map((y) => ({
    y: Float64Array.from(y),
    state: stateOf(
      dynamics,
      y.map((value) => Number(value.toPrecision(15))),
    ),
    ...stabilityAt(dynamics, y),
    onContinuum: onContinuum.has(y),
  }));
  return { equilibria, continuum: onContinuum.size > 0, mayBeIncomplete: isCutShort };
}
