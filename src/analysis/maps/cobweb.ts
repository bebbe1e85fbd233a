import { diagnose } from '../../model/diagnostics/diagnostic.ts';
import { ModelError } from '../../model/diagnostics/error.ts';
import type { Model } from '../../model/model.ts';
import { dynamicsOf, type Dynamics, type Values } from '../dynamics.ts';
import { equilibriaOf } from '../equilibria.ts';
import { isPlainMap, PlainMap } from './iterate.ts';

const SAMPLES = 2000;
const STEPS = 60;
/** An orbit that grows this many times past its start and every equilibrium is left to run off the picture. */
const ESCAPED = 30;

/** A cycle whose points are fixed under the iterate. A fixed point of the map has one point. */
export interface Cycle {
  points: number[];
  /** The iterate's slope at each of them. */
  multiplier: number;
}

export interface Cobweb {
  xs: Float64Array;
  /** The map, and its iterate, at `xs`. */
  once: Float64Array;
  iterated: Float64Array;
  /** The start, and its images under the iterate. */
  orbit: number[];
  cycles: Cycle[];
}

/** Room for the orbit, the equilibria and the hump of the curve between them. */
function domainOf(dynamics: Dynamics, next: (x: number) => number, orbit: number[]): [number, number] {
  const anchors = [0, orbit[0]!, ...equilibriaOf(dynamics).equilibria.map(({ y }) => y[0]!)];
  const reach = ESCAPED * (Math.max(...anchors.map(Math.abs)) || Math.abs(orbit[1]!) || 1);
  const isShown = (x: number) => Math.abs(x) <= reach && (x >= 0 || dynamics.signed[0]!);
  const [least, most] = [Math.min(...anchors), Math.max(...anchors)];
  const hump = Array.from({ length: 101 }, (_, i) => next(least + ((most - least) * i) / 100));
  const shown = [...anchors, ...orbit, ...hump].filter(isShown);
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  const margin = 0.15 * (high - low) || 1;
  return [low < 0 ? low - margin : 0, high + margin];
}

/** Where a sampled function changes sign by passing through zero, and not by a jump. */
function rootsOf(f: (x: number) => number, xs: Float64Array): number[] {
  const values = xs.map(f);
  return Array.from(xs).flatMap((x, i) => {
    if (values[i] === 0) return values[i - 1] === 0 || values[i + 1] === 0 ? [] : x;
    if (!(Math.sign(values[i]!) * Math.sign(values[i + 1]!) < 0)) return [];
    let [low, high] = [x, xs[i + 1]!];
    for (let halving = 0; halving < 50; halving++) {
      const middle = (low + high) / 2;
      if (f(middle) > 0 === values[i]! > 0) low = middle;
      else high = middle;
    }
    return Math.abs(f(high) - f(low)) < 1e-4 * Math.abs(values[i + 1]! - values[i]!) ? low : [];
  });
}

/** What the cobweb of a one-compartment map shows, for the map applied `iterate` times. */
export function cobweb(model: Model, { iterate, set }: { iterate: number; set?: Values }): Cobweb {
  const dynamics = dynamicsOf(model, set);
  if (!isPlainMap(dynamics) || dynamics.names.length !== 1) throw new ModelError(diagnose('noCobweb', {}));
  const [y, map] = [new Float64Array(1), new PlainMap(dynamics)];
  const next = (x: number) => (map.advance(y.fill(x)) ? y[0]! : NaN);
  const orbitOf = (x: number, steps: number) => {
    const orbit = [x];
    while (orbit.length <= steps) orbit.push(next(orbit.at(-1)!));
    return orbit;
  };
  const repeated = (x: number) => orbitOf(x, iterate).at(-1)!;

  const orbit = orbitOf(dynamics.initial[0]!, STEPS * iterate);
  const [low, high] = domainOf(dynamics, next, orbit);
  const xs = Float64Array.from({ length: SAMPLES + 1 }, (_, i) => low + ((high - low) * i) / SAMPLES);
  const isSame = (a: number, b: number) => Math.abs(a - b) < 1e-8 * (high - low);
  const cycles: Cycle[] = [];
  for (const root of rootsOf((x) => repeated(x) - x, xs)) {
    if (cycles.some(({ points }) => points.some((point) => isSame(point, root)))) continue;
    const turn = orbitOf(Math.abs(root) < 1e-15 * (high - low) ? 0 : root, iterate).slice(0, -1);
    const period = turn.findIndex((x, i) => i > 0 && isSame(x, root));
    const multiplier = turn.reduce((product, x) => product * map.jacobian([x])[0]![0]!, 1);
    cycles.push({ points: period < 0 ? turn : turn.slice(0, period), multiplier });
  }
  return {
    xs,
    once: xs.map(next),
    iterated: xs.map(repeated),
    orbit: orbit.filter((x, i) => i % iterate === 0 && Number.isFinite(x)),
    cycles: cycles.sort((a, b) => a.points.length - b.points.length),
  };
}
