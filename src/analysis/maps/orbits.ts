import { ModelError } from '../../model/diagnostics/error.ts';
import type { Model } from '../../model/model.ts';
import { simulate } from '../../run/simulate.ts';
import { prepare, type Span } from '../continuation/varied.ts';
import type { Dynamics, Values } from '../dynamics.ts';
import { isPlainMap, PlainMap, TRANSIENT } from './iterate.ts';

/** Values kept for each value of the parameter, and the most steps spent on finding them inside a window. */
const KEPT = 400;
const MOST_STEPS = 40_000;
const EXPONENT_STEPS = 1500;
/** Every 16th value comes first, so that the whole picture appears at once and then sharpens. */
const STRIDES = [16, 4, 1];

export interface OrbitOptions {
  vary: Span;
  /** How many evenly spaced values it takes, both ends included. */
  count: number;
  column: string;
  /** Only values inside this are kept. */
  window?: readonly [low: number, high: number];
  set?: Values;
}

/** Where the orbit from the model's start ends up, at one value of the parameter. */
export interface Slice {
  value: number;
  /** Empty if the orbit escapes. */
  visited: Float64Array;
  exponent: number;
}

export interface Orbits {
  slices: Slice[];
  /** False for a map with `t`, a past or events, whose Jacobian is not that of its whole state. */
  hasExponents: boolean;
}

type Visit = (isWanted: (value: number) => boolean) => Omit<Slice, 'value'>;

function byStepping(dynamics: Dynamics, column: string): Visit {
  const [map, read] = [new PlainMap(dynamics), dynamics.evaluator(column)];
  return (isWanted) => {
    const y = map.settled();
    const exponent = map.exponent(y, EXPONENT_STEPS);
    const visited: number[] = [];
    // An orbit that has settled on a cycle shows nothing new later.
    const steps = exponent < -0.01 ? 4 * KEPT : MOST_STEPS;
    for (let step = 0; step < steps && visited.length < KEPT; step++) {
      if (!map.advance(y)) return { visited: new Float64Array(), exponent: NaN };
      const value = read(y);
      if (isWanted(value)) visited.push(value);
    }
    return { visited: Float64Array.from(new Set(visited)), exponent };
  };
}

function byRunning(dynamics: Dynamics, column: string): Visit {
  const { model } = dynamics;
  return (isWanted) => {
    try {
      const to = model.time.start + TRANSIENT + KEPT;
      const values = simulate(model, { set: dynamics.values, to, columns: [column] }).columns[column]!;
      return {
        visited: values.slice(values.length > TRANSIENT + KEPT ? -KEPT : Infinity).filter(isWanted),
        exponent: NaN,
      };
    } catch (fault) {
      if (!(fault instanceof ModelError)) throw fault;
      return { visited: new Float64Array(), exponent: NaN };
    }
  };
}

/** A map's orbit diagram. Yields what it has so far. */
export function* orbitDiagram(model: Model, options: OrbitOptions): Generator<Orbits, Orbits> {
  const { vary, count, column, window: [low, high] = [-Infinity, Infinity], set } = options;
  const { dynamics, name, from, to } = prepare(model, vary, set);
  const hasExponents = isPlainMap(dynamics);
  const visit = (hasExponents ? byStepping : byRunning)(dynamics, column);
  const orbits: Orbits = { slices: [], hasExponents };
  const order = new Set(STRIDES.flatMap((stride) => Array.from({ length: count }, (_, i) => i - (i % stride))));
  for (const i of order) {
    const value = i === count - 1 ? to : from + ((to - from) * i) / (count - 1);
    dynamics.setValue(name, value);
    orbits.slices.push({ value, ...visit((reached) => reached >= low && reached <= high) });
    yield orbits;
  }
  orbits.slices.sort((a, b) => a.value - b.value);
  return orbits;
}
