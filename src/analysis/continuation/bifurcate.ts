import { diagnose, type Diagnostic } from '../../model/diagnostics/diagnostic.ts';
import { ModelError } from '../../model/diagnostics/error.ts';
import type { Model } from '../../model/model.ts';
import type { Values } from '../dynamics.ts';
import type { Detail, Kind } from './classify.ts';
import { explore, type Exploration, type Path } from './explore.ts';
import { Family, valueAt, type Spectrum, type Spot } from './family.ts';
import { growsFrom, swingsAfter } from './oscillation.ts';
import { prepare, type Span } from './varied.ts';

export interface BifurcateOptions {
  vary: Span;
  set?: Values;
  /** Flows and formulas to report beside the compartments. */
  columns?: readonly string[];
}

type State = Record<string, number>;

export interface Branch {
  /** 1 for equilibria; for a map's cycle, its length. */
  period: number;
  /** In order along the branch. A cycle also has `orbit`, all of its states in turn. */
  points: { value: number; stability: Spectrum['stability']; state: State; orbit?: State[] }[];
}

export interface BifurcationPoint {
  kind: Kind;
  value: number;
  detail?: Detail;
  /** Of the branch that it lies on. */
  period: number;
  /** On a cycle, where the first compartment is lowest. */
  state: State;
}

/** The extremes of the oscillation that follows the Hopf point at `hopf`. */
export interface Oscillation {
  hopf: number;
  ranges: { value: number; low: State; high: State }[];
}

export interface Bifurcations {
  vary: Span;
  branches: Branch[];
  /** In rising order. */
  points: BifurcationPoint[];
  oscillations: Oscillation[];
  diagnostics: Diagnostic[];
}

/** Points of one kind this near to each other, or to an end of the range, are the same. In the metric's units. */
const SAME = 1e-6;

/** Each point once, from the branch whose stability it changes if there is one. */
function distinctPoints({ paths, metric }: Exploration) {
  const isAt = (spot: Spot, value: number) =>
    Math.abs(valueAt(spot) - value) <=
    SAME * Math.min(valueAt(metric.unitsAt(spot)), Math.abs(value) + 1e-3 * (metric.high - metric.low));
  const all = paths
    .flatMap((path) => path.points.map((point) => ({ path, point })))
    .filter(({ point }) => !isAt(point.spot, metric.low) && !isAt(point.spot, metric.high))
    .sort((a, b) => Number(b.point.changesStability) - Number(a.point.changesStability));
  return all
    .filter(
      ({ point }, i) =>
        i === all.findIndex(({ point: { kind, spot } }) => kind === point.kind && isAt(point.spot, valueAt(spot))),
    )
    .sort((a, b) => valueAt(a.point.spot) - valueAt(b.point.spot));
}

function warningsOf(model: Model, name: string, { continuum, mayBeIncomplete, lostAt }: Exploration): Diagnostic[] {
  return [
    ...(model.events?.length ? [diagnose('eventsLeftOut', {})] : []),
    ...(continuum ? [diagnose('continuumLeftOut', {})] : []),
    ...(mayBeIncomplete ? [diagnose('searchCutShort', {})] : []),
    ...lostAt.slice(0, 1).map((value) => diagnose('branchLost', { name, value })),
  ];
}

/** `bifurcate` in pieces. It yields the diagram once the branches are known, before the slower oscillations. */
export function* bifurcating(
  model: Model,
  options: BifurcateOptions,
): Generator<Bifurcations | undefined, Bifurcations> {
  const { dynamics, ...vary } = prepare(model, options.vary, options.set);
  if (!dynamics.autonomous) throw new ModelError(diagnose('noBranchesInTime', {}));
  const extras = (options.columns ?? []).filter((name) => !dynamics.names.includes(name));
  const evaluators = extras.map((name) => dynamics.evaluator(name));
  const columns = [...dynamics.names, ...extras];
  const named = (values: number[]): State => Object.fromEntries(columns.map((name, i) => [name, values[i]!]));
  const steady = new Family(dynamics, vary.name);
  const stateOf = (spot: Spot) => {
    const y = steady.enter(spot).map((amount, i) => (dynamics.signed[i] ? amount : Math.max(0, amount)));
    return named([...y, ...evaluators.map((evaluate) => evaluate(y))]);
  };
  const tidy = (value: number) =>
    vary.from * vary.to < 0 && Math.abs(value) < 1e-10 * (vary.to - vary.from) ? 0 : Number(value.toPrecision(10));
  const branchOf = ({ family, stations }: Path): Branch => ({
    period: family.period,
    points: stations.map(({ spot, stability }) => ({
      value: valueAt(spot),
      stability,
      state: stateOf(spot),
      ...(family.period > 1 && { orbit: family.orbit(spot).map(stateOf) }),
    })),
  });

  const found = yield* explore(steady, vary.from, vary.to);
  const distinct = distinctPoints(found);
  const diagram: Bifurcations = {
    vary,
    branches: found.paths.map(branchOf),
    points: distinct.map(({ path, point: { kind, detail, spot } }) => ({
      kind,
      value: tidy(valueAt(spot)),
      ...(detail && { detail }),
      period: path.family.period,
      state: stateOf(path.family.orbit(spot).reduce((least, phase) => (phase[0]! < least[0]! ? phase : least))),
    })),
    oscillations: [],
    diagnostics: warningsOf(model, vary.name, found),
  };
  yield diagram;

  const setting = { model: model.events?.length ? { ...model, events: [] } : model, columns };
  for (const { path, point } of distinct) {
    if (point.kind !== 'hopf' || !point.changesStability || path.family.period > 1) continue;
    const hopf = tidy(valueAt(point.spot));
    const spans = diagram.oscillations.map(({ ranges }) => [ranges[0]!.value, ranges.at(-1)!.value] as const);
    const swings = yield* swingsAfter(setting, path, point);
    const ranges = swings.map(({ value, low, high }) => ({ value, low: named(low), high: named(high) }));
    if (growsFrom(hopf, swings)) ranges.unshift({ value: hopf, low: stateOf(point.spot), high: stateOf(point.spot) });
    // An oscillation between two Hopf points is met from both.
    const same = spans.findIndex(([a, b]) => swings.some(({ value }) => (value - a) * (value - b) < 0));
    if (same >= 0) {
      const earlier = diagram.oscillations[same]!;
      earlier.ranges = [...earlier.ranges, ...ranges].sort((a, b) => a.value - b.value);
    } else if (swings.length > 0) diagram.oscillations.push({ hopf, ranges });
  }
  return diagram;
}

/** Follows a model's equilibria, and a map's short cycles, as one value moves. Throws a `ModelError` if it cannot. */
export function bifurcate(model: Model, options: BifurcateOptions): Bifurcations {
  const steps = bifurcating(model, options);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
