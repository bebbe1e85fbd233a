import { balancesOf, type Transfer } from '../balances.ts';
import type { Dynamics } from '../dynamics.ts';
import type { Field } from '../field.ts';
import { indices } from '../linear/matrix.ts';
import { homesByTotals, homesOf, infects, type Route, routesOf, susceptibleIn, withRole } from './classes.ts';
import { returned, settle, type Settled } from './disease-free.ts';
import { Generations, splitFlows } from './generations.ts';

/** Why a model with infected classes has no R0. */
export type Obstacle = 'unsettled' | 'endless' | 'singular' | 'delayed';

export interface Threshold {
  value: number;
  /** The disease-free state. */
  y: number[];
}

function reachedFrom(seeds: readonly number[], among: readonly number[], leads: (i: number, j: number) => boolean) {
  const reached = new Set(seeds);
  for (const i of reached) for (const j of among) if (leads(i, j)) reached.add(j);
  return reached;
}

/** A model's infected classes, and what it does without them. Follows its dynamics' values. */
export class Epidemic {
  readonly routes: Route[];
  readonly susceptible: number[];
  /** The classes with an infected role. */
  readonly marked: number[];
  readonly homes: Map<number, number[]>;
  /** Each compartment's transfers in the infection-free model. */
  readonly freeBalances: Transfer[][];
  readonly generations: Generations;
  private readonly free: Field;

  /** Undefined if no class is infected. */
  static of(dynamics: Dynamics): Epidemic | undefined {
    return withRole(dynamics.model, 'exposed', 'infectious').length > 0 ? new Epidemic(dynamics) : undefined;
  }

  private constructor(readonly dynamics: Dynamics) {
    const { model } = dynamics;
    const marked = (this.marked = withRole(model, 'exposed', 'infectious'));
    const routes = (this.routes = routesOf(model));
    this.susceptible = susceptibleIn(model, routes, marked);
    const byFlows = homesOf(model, routes, this.susceptible);
    const isLinked = routes.some((route) => infects(route, marked));
    this.homes = isLinked ? byFlows : new Map([...homesByTotals(dynamics.conserved, this.susceptible), ...byFlows]);
    const kept = routes.filter((route) => !infects(route, marked)).flatMap(({ transfers }) => transfers);
    this.freeBalances = balancesOf(model, kept).map((transfers, i) => (marked.includes(i) ? [] : transfers));
    this.free = dynamics.fieldOf(this.freeBalances);
    const infected = this.carriers();
    this.generations = new Generations(dynamics, infected, splitFlows(dynamics, routes, infected));
  }

  threshold(): Threshold | Obstacle {
    const { generations } = this;
    if (generations.moves.circuit.echoes.size > 0) return 'delayed';
    const settled = this.settled();
    if (!settled) return 'unsettled';
    let { y } = settled;
    let value = generations.radiusAt(y);
    // In a population that never settles, R0 has a meaning only if the size does not matter, or if nobody is left.
    if (settled.limit && !(Math.abs(generations.radiusAt(y.map((size) => 7 * size)) - value) <= 1e-9 * value)) {
      if (settled.limit.some((size, i) => size > y[i]!)) return value === Infinity ? 'endless' : 'unsettled';
      value = generations.radiusAt((y = settled.limit));
    }
    if (!Number.isFinite(value)) return Number.isNaN(value) ? 'singular' : 'endless';
    return { value: Number(value.toPrecision(14)), y: y.map((size) => Number(size.toPrecision(13))) };
  }

  private settled(): Settled | undefined {
    const start = returned(this.dynamics, this.homes, this.marked);
    return settle(this.free, start, this.dynamics.influential);
  }

  /**
   * The classes that pass the infection on: the marked ones but for dead ends, and any that is empty without the
   * disease and lies between two of them, as contaminated water does.
   */
  private carriers(): number[] {
    const { dynamics, marked } = this;
    const y = this.settled()?.y;
    if (!y) return marked;
    const jacobian = dynamics.jacobian(y);
    const empty = indices(y.length).filter(
      (i) => Math.abs(y[i]!) <= 1e-12 * Math.max(...y) && !this.susceptible.includes(i),
    );
    const filled = reachedFrom(marked, empty, (i, j) => jacobian[j]![i]! > 0);
    const feeding = reachedFrom(marked, empty, (i, j) => jacobian[i]![j]! > 0);
    const linked = [...filled].filter((i) => feeding.has(i)).sort((a, b) => a - b);
    const gains = balancesOf(dynamics.model).map((transfers) => transfers.filter(({ sign }) => sign > 0));
    const slopes = dynamics.fieldOf(gains).jacobian(y);
    const isDeadEnd = (j: number) => linked.every((i) => slopes[i]![j] === 0);
    const carriers = linked.filter((j) => !isDeadEnd(j));
    return carriers.length > 0 ? carriers : linked;
  }
}
