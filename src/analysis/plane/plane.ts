import type { Diagnostic } from '../../model/diagnostics/diagnostic.ts';
import type { Model } from '../../model/model.ts';
import { sameName } from '../../model/names.ts';
import { dynamicsOf, type Dynamics } from '../dynamics.ts';
import { equilibriaOf, type Equilibrium } from '../equilibria.ts';
import { at, type Pair, type Window } from './contours.ts';
import { isCutShort, pathOf, type Path } from './paths.ts';
import { branchesOf, fieldOf, levelsOf, projectionOf, type Projection } from './portrait.ts';
import { Slice, type Tie } from './slice.ts';
import { rangeAround } from './window.ts';

const GROWTH_POINTS = 300;

export interface PlaneOptions {
  set: Record<string, number>;
  /** Two quantities, or one compartment for its phase line. By default the model's own dimension decides. */
  axes?: string[];
  /** Where further trajectories start. */
  starts?: Pair[];
  /** A formula whose level curves are wanted. */
  level?: string;
  /** Above 1 for a wider view than the one that fits. */
  scale?: number;
  /** To hold the view still, as while the start is dragged. */
  window?: Window;
}

export interface Mark extends Pick<Equilibrium, 'stability' | 'type'> {
  point: Pair;
}

export interface Plane {
  /** With one, the other axis is its rate of change. */
  axes: string[];
  window: Window;
  /** Whether the axes are compartments, so that a point is a state to start from. */
  areStates: boolean;
  ties: Tie[];
  projection?: Projection;
  /** The model's own run, then one from each start. */
  trajectories: Path[];
  cutShort: boolean;
  equilibria: Mark[];
  /** Whether there is also a whole line of them, which is not marked. */
  continuum: boolean;
  field?: ReturnType<typeof fieldOf>;
  branches: { stable: boolean; path: Path }[];
  levels?: { curves: Float64Array[]; fault?: Diagnostic };
  /** On a phase line: the change against the compartment. */
  growth?: Path;
}

function usualAxes({ compartments }: Model, { names, conserved }: Dynamics): string[] {
  const infectious = compartments.findIndex(({ role }) => role === 'infectious');
  if (names.length - conserved.length <= 1) return [names[Math.max(0, infectious)]!];
  const hosts = names.filter((_, i) => compartments[i]!.role === 'infectious');
  if (hosts.length === 2) return hosts;
  return [names[0]!, names[infectious > 0 ? infectious : 1]!];
}

function growthOf(slice: Slice, range: Pair, signed: boolean): Path {
  const from: Pair = [signed ? range[0] : Math.max(0, range[0]), range[1]];
  const sizes = Array.from({ length: GROWTH_POINTS + 1 }, (_, i) => at(from, i / GROWTH_POINTS)).filter((size) =>
    slice.isPossible([size]),
  );
  return [sizes, sizes.map((size) => slice.changeAt([size])[0]!)];
}

/** Tall enough for the hump, even where the curve then plunges. */
function rangeOfGrowth([, changes]: Path): Pair {
  const finite = changes.filter(Number.isFinite);
  const [lowest, highest] = [Math.min(0, ...finite), Math.max(0, ...finite)];
  const turns = finite.filter((change, i) => (change - finite[i - 1]!) * (finite[i + 1]! - change) < 0).map(Math.abs);
  const most = turns.length ? 2.5 * Math.max(...turns) : Infinity;
  return rangeAround([Math.max(lowest, -most), Math.min(highest, most)], [], true, 1);
}

/** A model's phase plane, or its phase line. */
export function phasePlane(model: Model, { set, starts = [], level, scale = 1, ...wanted }: PlaneOptions): Plane {
  const dynamics = dynamicsOf(model, set);
  const axes = wanted.axes ?? usualAxes(model, dynamics);
  const states = axes.map((name) => dynamics.names.findIndex((other) => sameName(other, name)));
  const areStates = !states.includes(-1);
  const isSigned = (axis: number) => dynamics.signed[states[axis]!] ?? false;
  const main = pathOf(model, { set, columns: axes });

  const coordinates = axes.map((name, axis) =>
    areStates ? (state: Float64Array) => state[states[axis]!]! : dynamics.evaluator(name),
  );
  const search = dynamics.autonomous ? equilibriaOf(dynamics) : undefined;
  const found = search?.equilibria.filter(({ onContinuum }) => !onContinuum) ?? [];
  const equilibria = found.map(({ y, stability, type }): Mark => ({
    stability,
    type,
    point: [coordinates[0]!(y), coordinates[1]?.(y) ?? 0],
  }));
  const rangeOf = (axis: 0 | 1) =>
    rangeAround(
      main[axis],
      equilibria.map(({ point }) => point[axis]),
      isSigned(axis),
      scale,
    );
  const window: Window = wanted.window ?? [rangeOf(0), rangeOf(1)];
  const plane = {
    axes,
    window,
    areStates,
    ties: [],
    trajectories: [main],
    cutShort: isCutShort(main),
    equilibria,
    continuum: search?.continuum ?? false,
    branches: [],
  };
  if (!areStates) return { ...plane, projection: { because: 'quantities' } };

  const slice = new Slice(dynamics, states);
  const { ties } = slice;
  const projection = projectionOf(model, dynamics, slice, window);
  if (axes.length === 1) {
    const growth = growthOf(slice, window[0], isSigned(0));
    return { ...plane, ties, projection, growth, window: wanted.window ?? [window[0], rangeOfGrowth(growth)] };
  }

  const startAt = (point: Pair) => ({
    ...set,
    ...Object.fromEntries(Array.from(slice.stateAt(point), (value, i) => [dynamics.names[i]!, value])),
  });
  const others = starts
    .filter((point) => slice.isPossible(point))
    .map((point) => pathOf(model, { set: startAt(point), columns: axes, window }));
  const saddles = projection || dynamics.discrete ? [] : found;
  return {
    ...plane,
    ties,
    projection,
    trajectories: [main, ...others],
    field: projection ? undefined : fieldOf(slice, window),
    branches: saddles.flatMap(({ y }) => branchesOf(model, slice, y, window, axes, startAt)),
    levels: level?.trim() ? levelsOf(dynamics, slice, window, level) : undefined,
  };
}
