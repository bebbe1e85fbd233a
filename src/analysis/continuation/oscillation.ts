import { ModelError } from '../../model/diagnostics/error.ts';
import type { Model } from '../../model/model.ts';
import { canonicalName } from '../../model/names.ts';
import { simulate } from '../../run/simulate.ts';
import type { Path } from './explore.ts';
import { valueAt } from './family.ts';
import type { Station } from './locate.ts';
import { between } from './metric.ts';

const SAMPLES = 18;
/** Periods in a run: the fewest, and the most. */
const PERIODS = [60, 1200] as const;
const ROWS = 1500;
/** Two stretches of a run agree if their extremes do to this share of the swing. */
const SETTLED = 0.02;

/** The least and greatest value of each column at one value of the parameter. */
export interface Swing {
  value: number;
  low: number[];
  high: number[];
}

export interface Setting {
  model: Model;
  /** The compartments first. */
  columns: string[];
}

/** What a run settles to from beside an unstable equilibrium, if that is a steady oscillation. */
function swingAround({ model, columns }: Setting, { family }: Path, station: Station, period: number) {
  const { dynamics } = family;
  const state = family.enter(station.spot);
  const value = valueAt(station.spot);
  // Towards the model's own start, which has the same conserved totals.
  const gap = Math.max(...state.map((y, i) => Math.abs(dynamics.initial[i]! / y - 1) || 0).filter(Number.isFinite));
  const start =
    state.every((y, i) => Math.abs(dynamics.initial[i]! - y) < 1e-6 * Math.abs(y)) && dynamics.conserved.length === 0
      ? state.map((y) => 1.05 * y)
      : between(state, dynamics.initial, 0.1 / Math.max(1, gap));
  const wanted = Math.max(PERIODS[0] * period, 30 / station.modes[0]!.growth);
  const length = Math.min(wanted, PERIODS[1] * period);
  const stretch = (first: number) =>
    Array.from({ length: ROWS }, (_, i) => (first + i / ROWS / 4) * length).map(
      (time) => model.time.start + (dynamics.discrete ? Math.round(time) : time),
    );
  const run = simulate(model, {
    set: {
      ...dynamics.values,
      ...Object.fromEntries(dynamics.names.map((name, i) => [canonicalName(name), start[i]!])),
    },
    times: [...new Set([...stretch(0.5), ...stretch(0.75)])],
    columns,
    method: 'auto',
    rtol: 1e-6,
  });
  if (run.diagnostics.some(({ severity }) => severity === 'error')) return undefined;
  const half = run.time.length >> 1;
  const extremes = (pick: typeof Math.min, from: number, to?: number) =>
    columns.map((name) => pick(...run.columns[name]!.subarray(from, to)));
  const [low, high] = [extremes(Math.min, half), extremes(Math.max, half)];
  const [earlierLow, earlierHigh] = [extremes(Math.min, 0, half), extremes(Math.max, 0, half)];
  const swinging = dynamics.names.flatMap((_, i) => (high[i]! - low[i]! > 1e-4 * Math.abs(high[i]!) ? i : []));
  const drift = (i: number) => Math.abs(low[i]! - earlierLow[i]!) + Math.abs(high[i]! - earlierHigh[i]!);
  const isSteady = swinging.length > 0 && swinging.every((i) => drift(i) < SETTLED * (high[i]! - low[i]!));
  return isSteady ? { value, low, high } : undefined;
}

/** The stations from a point onwards for as long as the curve is unstable and the parameter keeps its direction. */
function unstableBeyond(stations: Station[], at: number): Station[] {
  const onward = stations[at + 1]?.unstable ? stations.slice(at) : stations.slice(0, at + 1).reverse();
  const rise = (i: number) => valueAt(onward[i]!.spot) - valueAt(onward[i - 1]!.spot);
  const end = onward.findIndex(({ unstable }, i) => i > 0 && (!unstable || rise(i) * rise(1) < 0));
  return onward.slice(1, end < 0 ? undefined : end);
}

/** The range of the oscillation on the unstable side of a Hopf point, nearest first. Yields between runs. */
export function* swingsAfter(setting: Setting, path: Path, point: Path['points'][0]): Generator<undefined, Swing[]> {
  const { re, im } = point.mode;
  const period = (2 * Math.PI) / Math.abs(path.family.dynamics.discrete ? Math.atan2(im, re) : im);
  const beyond = unstableBeyond(
    path.stations,
    path.stations.findIndex(({ spot }) => spot === point.spot),
  );
  if (beyond.length === 0) return [];
  const away = ({ spot }: Station) => Math.abs(valueAt(spot) - valueAt(point.spot));
  // Closer together near the point, where the range grows as a square root.
  const chosen = Array.from({ length: SAMPLES }, (_, i) =>
    beyond.find((station) => away(station) >= ((i + 1) / SAMPLES) ** 1.7 * away(beyond.at(-1)!))!,
  );
  const swings: Swing[] = [];
  for (const station of new Set(chosen)) {
    let swing;
    try {
      swing = swingAround(setting, path, station, period);
    } catch (fault) {
      if (!(fault instanceof ModelError)) throw fault;
    }
    if (swing) swings.push(swing);
    else if (swings.length > 0) break;
    yield;
  }
  return swings;
}

/** Whether the oscillation shrinks to nothing towards the point, as it does unless it starts with a jump. */
export function growsFrom(value: number, [first, ...later]: Swing[]): boolean {
  const second = later[1] ?? later[0];
  if (!first || !second) return false;
  const ratio = Math.abs((first.value - value) / (second.value - value));
  const width = ({ low, high }: Swing, i: number) => high[i]! - low[i]!;
  return first.low.some((_, i) => width(first, i) < ratio ** 0.3 * width(second, i));
}
