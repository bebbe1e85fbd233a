import type { Sliced } from '../../chance/task.ts';
import { examineModel } from '../../compile/check.ts';
import { targetsOf } from '../../compile/check/dependence.ts';
import { totalColumn } from '../../model/elements.ts';
import { measure } from '../../sweep/measure.ts';
import { dot } from '../linear/matrix.ts';
import { record } from '../record.ts';
import { sumOf } from '../symbolic/build.ts';
import { hostOf, infects, withRole } from './classes.ts';
import type { Epidemic } from './epidemic.ts';

export interface Outbreak {
  /** Of each infectious class, within the model's time. */
  peaks: { name: string; value: number; time: number }[];
  /** In the population of the first infectious class. */
  size: OutbreakSize | null;
  /** The effective reproduction number. */
  effective: { time: number[]; values: number[] } | null;
}

export interface OutbreakSize {
  /** The first cases included. */
  infections: number;
  /** Of the population, where it is closed and nobody is infected twice. */
  share: number | null;
  /** The time up to which they are counted, or null if the outbreak was followed to its end. */
  until: number | null;
  /** The susceptible classes that they are among, if the model has others. */
  among: string[];
}

const POINTS = 201;
const MOST_INFECTED_FOR_CURVE = 60;
const MOST_EXTENSIONS = 5;
/** An outbreak is over when the infected are this share of all its cases. */
const OVER = 1e-8;

function* sizeOf({ dynamics, routes, marked, susceptible }: Epidemic, first: number): Sliced<OutbreakSize | null> {
  const { model, names, initial, values: set } = dynamics;
  const host = hostOf(routes, first);
  const infected = marked.filter((i) => host.includes(i));
  const infections = routes.filter((route) => infects(route, infected));
  if (infections.length === 0) return null;
  const gains = infections.map(({ transfers }) => {
    const entries = transfers.filter(({ compartment }) => infected.includes(compartment));
    return dynamics.valueAt(sumOf(entries.map(({ sign, multiplier }) => ({ sign, expression: multiplier }))), initial);
  });
  const sum = (members: number[]) => members.reduce((all, i) => all + initial[i]!, 0);
  const afterwards = new Set(infected);
  for (const i of afterwards)
    for (const { sources, targets } of routes) if (sources.includes(i)) for (const j of targets) afterwards.add(j);
  const isOnce =
    !infections.some(({ sources }) => sources.some((i) => afterwards.has(i))) &&
    !routes.some(({ sources, targets }) => sources.length === 0 && targets.some((i) => host.includes(i)));
  const totals = infections.map(({ flow }) => totalColumn(model.flows[flow]!.name));
  const columns = [...totals, ...marked.map((i) => names[i]!)];
  const own = susceptible.filter((i) => host.includes(i));
  const among = own.length < susceptible.length ? own.map((i) => names[i]!) : [];
  const { start, end } = model.time;

  let byTheEnd: OutbreakSize | null = null;
  for (let extension = 0; extension <= (isOnce ? MOST_EXTENSIONS : 0); extension++) {
    const to = start + (end - start) * 4 ** extension;
    const run = yield* record(model, { set, columns, to, points: 2 });
    if (!run.isWhole) break;
    const last = run.columns.map((column) => column.at(-1)!);
    const count = sum(infected) + dot(gains, last);
    const size = { infections: count, share: isOnce && sum(host) > 0 ? count / sum(host) : null, until: end, among };
    byTheEnd ??= size;
    if (isOnce && last.slice(totals.length).every((left) => left <= OVER * count)) return { ...size, until: null };
  }
  return byTheEnd;
}

/** Moves the dynamics through the run's times and the values that events give, and then back. */
function* effectiveOf({ dynamics, generations }: Epidemic, time: number[], rows: number[][], changing: string[]) {
  const { setting, names } = dynamics;
  const before = { time: setting.time, parameters: new Map(setting.parameters) };
  const values: number[] = [];
  for (const [k, t] of time.entries()) {
    const row = rows.map((column) => column[k]!);
    changing.forEach((name, j) => setting.parameters.set(name, row[names.length + j]!));
    Object.assign(setting, { time: t, version: setting.version + 1 });
    values.push(generations.effectiveAt(row));
    if (k % 20 === 0) yield;
  }
  Object.assign(setting, before, { version: setting.version + 1 });
  return values.some(Number.isFinite) ? { time, values } : null;
}

/** What the model's own run makes of the disease. Null if that run fails. */
export function* outbreakOf(epidemic: Epidemic): Sliced<Outbreak | null> {
  const { dynamics, marked, generations } = epidemic;
  const { model, names, values: set } = dynamics;
  const changing = [...targetsOf(examineModel(model))].filter((name) => dynamics.setting.parameters.has(name));
  const points = dynamics.discrete ? undefined : POINTS;
  const run = yield* record(model, { set, columns: [...names, ...changing], points }, 50 * POINTS);
  if (!run.isWhole) return null;
  const infectious = withRole(model, 'infectious');
  const columns = infectious.map((i) => names[i]!);
  const { outcomes } = yield* measure(model, { set, columns }, { columns: columns.length });
  const hasCurve =
    generations.moves.circuit.echoes.size === 0 && generations.infected.length <= MOST_INFECTED_FOR_CURVE;
  return {
    peaks: (outcomes ?? []).map(({ peak, peakTime }, j) => ({ name: columns[j]!, value: peak, time: peakTime })),
    size: yield* sizeOf(epidemic, infectious[0] ?? marked[0]!),
    effective: hasCurve ? yield* effectiveOf(epidemic, run.time, run.columns, changing) : null,
  };
}
