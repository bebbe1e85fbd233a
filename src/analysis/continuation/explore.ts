import { classify, cycleBornAt, type Verdict } from './classify.ts';
import { Corrector } from './corrector.ts';
import { Family, valueAt, type Spot } from './family.ts';
import { survey, type Crossing, type Station } from './locate.ts';
import { Metric } from './metric.ts';
import { cycleAt, equilibriaAt, sampleValues } from './seeds.ts';
import { negativeIn, trace } from './trace.ts';

const LONGEST_PERIOD = 4;
const JOINED = 2e-3;
const MOST_CURVES = 300;

export interface Path {
  family: Family;
  stations: Station[];
  points: (Crossing & Verdict)[];
}

export interface Exploration {
  paths: Path[];
  metric: Metric;
  lostAt: number[];
  continuum: boolean;
  mayBeIncomplete: boolean;
}

interface Seed {
  period: number;
  spot: Spot;
  /** A cycle that a search came upon, of which chaos has any number. It is kept only if it is stable somewhere. */
  isStray?: boolean;
}

/** A curve that stops just short of another's point, at zero or at a cycle's birth, is carried on to it. */
function joinEnds(paths: Path[], metric: Metric): void {
  for (const path of paths) {
    const junctions = paths
      .filter((other) => other !== path)
      .flatMap(({ family, points }) => points.flatMap(({ spot, kind }) => (kind === 'hopf' ? [] : family.orbit(spot))));
    const joint = (end: Station): Station[] => {
      const spot = junctions.find((junction) => metric.distance(end.spot, junction) < JOINED);
      return spot ? [{ ...end, spot, stability: 'neutral' }] : [];
    };
    path.stations = [...joint(path.stations[0]!), ...path.stations, ...joint(path.stations.at(-1)!)];
  }
}

/** Follows every curve that passes through a seed or branches from one that does. Yields between pieces of work. */
export function* explore(family: Family, from: number, to: number): Generator<undefined, Exploration> {
  const { dynamics, parameter } = family;
  const values = sampleValues(from, to);
  const searches = [];
  for (const value of values) {
    searches.push(equilibriaAt(family, value));
    yield;
  }
  const known = searches.flatMap(({ spots }) => spots);
  const metric = new Metric(from, to, dynamics.initial, known);
  const correctorOf = (period: number) => new Corrector(new Family(dynamics, parameter, period), metric);
  const hasCycles = dynamics.discrete && !dynamics.hasPast;

  const seeds: Seed[] = known.map((spot) => ({ period: 1, spot }));
  for (let period = 2; hasCycles && period <= LONGEST_PERIOD; period++)
    for (const value of values)
      seeds.push(...cycleAt(correctorOf(period), value).map((spot) => ({ period, spot, isStray: true })));

  const paths: Path[] = [];
  const followed: { period: number; spots: Spot[] }[] = [];
  const lostAt: number[] = [];
  for (let seed; followed.length < MOST_CURVES && (seed = seeds.shift());) {
    const { period, isStray } = seed;
    const corrector = correctorOf(period);
    const spot = corrector.atValue(seed.spot);
    if (!spot || !metric.holds(valueAt(spot)) || negativeIn(corrector, spot) !== undefined) continue;
    const phases = corrector.family.orbit(spot);
    const meets = (spots: Spot[]) =>
      spots.some((b, i) => i > 0 && phases.some((phase) => corrector.passes(spots[i - 1]!, b, phase)));
    if (followed.some((other) => other.period === period && meets(other.spots))) continue;
    const curve = trace(corrector, spot);
    if (!curve || curve.spots.length < 2) continue;
    followed.push({ period, spots: curve.spots });
    yield;

    const { stations, crossings } = survey(corrector, curve.spots);
    if (isStray && !stations.some(({ stability }) => stability === 'stable')) continue;
    const points = crossings.map((crossing) => ({ ...crossing, ...classify(corrector, crossing) }));
    paths.push({ family: corrector.family, stations, points });
    lostAt.push(...curve.lostAt);
    for (const point of points) {
      seeds.push(...point.offshoots.map((offshoot) => ({ period, spot: offshoot })));
      if (point.kind === 'period-doubling' && hasCycles && 2 * period <= LONGEST_PERIOD)
        seeds.unshift(
          ...cycleBornAt(correctorOf(2 * period), point).map((born) => ({ period: 2 * period, spot: born })),
        );
    }
  }
  joinEnds(paths, metric);
  return {
    paths,
    metric,
    lostAt,
    continuum: searches.some(({ continuum }) => continuum),
    mayBeIncomplete: seeds.length > 0 || searches.some(({ mayBeIncomplete }) => mayBeIncomplete),
  };
}
