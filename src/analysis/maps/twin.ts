import type { Diagnostic } from '../../model/diagnostics/diagnostic.ts';
import type { Model } from '../../model/model.ts';
import { canonicalName } from '../../model/names.ts';
import { simulate } from '../../run/simulate.ts';
import { dynamicsOf, type Values } from '../dynamics.ts';
import { isPlainMap, PlainMap } from './iterate.ts';

const EXPONENT_STEPS = 10_000;

/** The Lyapunov exponent of the orbit from a map's start; NaN if it escapes or the map is not a plain one. */
export function exponentOf(model: Model, { set }: { set?: Values }): number {
  const dynamics = dynamicsOf(model, set);
  if (!isPlainMap(dynamics)) return NaN;
  const map = new PlainMap(dynamics);
  return map.exponent(map.settled(), EXPONENT_STEPS);
}

export interface TwinOptions {
  compartment: string;
  /** The share by which the twin's start is larger; the amount, if the start is zero. */
  nudge: number;
  steps: number;
  set?: Values;
}

export interface Twins {
  time: Float64Array;
  first: Float64Array;
  second: Float64Array;
  gap: Float64Array;
  exponent: number;
  diagnostics: Diagnostic[];
}

/** Two runs of a map from starts that differ slightly in one compartment. */
export function twinRun(model: Model, { compartment, nudge, steps, set }: TwinOptions): Twins {
  const dynamics = dynamicsOf(model, set);
  const run = () => simulate(model, { set: dynamics.values, to: model.time.start + steps, columns: [compartment] });
  const original = run();
  const start = dynamics.initial[dynamics.names.map(canonicalName).indexOf(canonicalName(compartment))]!;
  dynamics.setValue(compartment, start ? start * (1 + nudge) : nudge);
  const twin = run();
  const { time, diagnostics } = twin.time.length < original.time.length ? twin : original;
  const [first, second] = [original, twin].map(({ columns }) => columns[compartment]!.slice(0, time.length));
  const gap = first!.map((value, i) => Math.abs(second![i]! - value));
  return { time, first: first!, second: second!, gap, exponent: exponentOf(model, { set }), diagnostics };
}
