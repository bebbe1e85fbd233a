import type { Model, Role } from '../../model/model.ts';
import { type Transfer, transfersOf } from '../balances.ts';
import { indices, type Matrix } from '../linear/matrix.ts';

/** A flow with the compartments that it draws on and fills. One at both ends, as I in S + I → 2I, is no source. */
export interface Route {
  flow: number;
  sources: number[];
  targets: number[];
  transfers: Transfer[];
}

const OTHER_SPECIES: readonly (Role | undefined)[] = ['prey', 'predator', 'species', 'resource'];

export const withRole = ({ compartments }: Model, ...roles: Role[]): number[] =>
  indices(compartments.length).filter((i) => roles.includes(compartments[i]!.role!));

export function routesOf(model: Model): Route[] {
  const routes = new Map<number, Route>();
  for (const transfer of transfersOf(model)) {
    const { flow, sign, compartment } = transfer;
    if (!routes.has(flow)) routes.set(flow, { flow, sources: [], targets: [], transfers: [] });
    routes.get(flow)!.transfers.push(transfer);
    routes.get(flow)![sign > 0 ? 'targets' : 'sources'].push(compartment);
  }
  return Array.from(routes.values(), (route) => ({
    ...route,
    sources: route.sources.filter((i) => !route.targets.includes(i)),
  }));
}

/** Whether it takes the uninfected into an infected class. */
export const infects = ({ sources, targets }: Route, infected: readonly number[]): boolean =>
  sources.length > 0 && !sources.some((i) => infected.includes(i)) && targets.some((i) => infected.includes(i));

/** By their roles, or else those that infections draw on. */
export function susceptibleIn(model: Model, routes: readonly Route[], infected: readonly number[]): number[] {
  const marked = withRole(model, 'susceptible');
  if (marked.length > 0) return marked;
  return [...new Set(routes.filter((route) => infects(route, infected)).flatMap(({ sources }) => sources))];
}

/** For each compartment downstream of susceptible classes, the nearest of them. */
export function homesOf(model: Model, routes: readonly Route[], susceptible: readonly number[]): Map<number, number[]> {
  const homes = new Map(susceptible.map((i) => [i, [i]]));
  for (let front = new Map(homes); front.size > 0;) {
    const reached = new Map<number, number[]>();
    for (const { sources, targets } of routes) {
      const from = sources.flatMap((i) => front.get(i) ?? []);
      for (const i of from.length > 0 ? targets : [])
        if (!homes.has(i) && !OTHER_SPECIES.includes(model.compartments[i]!.role))
          reached.set(i, [...new Set([...(reached.get(i) ?? []), ...from])]);
    }
    for (const [i, home] of reached) homes.set(i, home);
    front = reached;
  }
  return homes;
}

/** Where each class has its own net rate, no flow shows who is downstream, but a conserved population does. */
export function homesByTotals(conserved: Matrix, susceptible: readonly number[]): Map<number, number[]> {
  const homes = new Map<number, number[]>();
  for (const row of conserved) {
    const [home, ...others] = susceptible.filter((i) => row[i] !== 0);
    if (home === undefined || others.length > 0) continue;
    for (const [i, weight] of row.entries()) if (weight === row[home]) homes.set(i, [home]);
  }
  return homes;
}

/** The compartments that flows join to this one, either way: one host population. */
export function hostOf(routes: readonly Route[], member: number): number[] {
  const host = new Set([member]);
  const ends = routes.map(({ sources, targets }) => (sources.length > 0 ? [...sources, ...targets] : []));
  for (const i of host) for (const joined of ends) if (joined.includes(i)) for (const j of joined) host.add(j);
  return [...host].sort((a, b) => a - b);
}
