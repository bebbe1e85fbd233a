import { equilibriaOf } from '../equilibria.ts';
import type { Corrector } from './corrector.ts';
import { spotOf, type Family, type Spot } from './family.ts';
import { openingOf } from './trace.ts';

const EVEN_SAMPLES = 11;
const FARTHEST = 20;
const TRANSIENT = 200;

/** Values across a range, none of them round: evenly spaced, near both ends, and by decades towards zero. */
export function sampleValues(from: number, to: number): number[] {
  const even = Array.from({ length: EVEN_SAMPLES }, (_, i) => (i + 0.5137) / EVEN_SAMPLES);
  const values = [...even, 0.00213, 0.99871].map((share) => from + share * (to - from));
  const outer = -from > to ? from : to;
  const decades = [0.0113, 1.13e-3, 1.13e-4, 1.13e-5, 1.13e-6].map((share) => share * outer);
  return [...values, ...decades.filter((value) => from * to > 0 && value > from && value < to)];
}

/** The equilibria at one value of the parameter. */
export function equilibriaAt({ dynamics, parameter }: Family, value: number) {
  dynamics.setValue(parameter, value);
  const { equilibria, continuum, mayBeIncomplete } = equilibriaOf(dynamics);
  const isolated = equilibria.flatMap(({ y, onContinuum }) => (onContinuum ? [] : [y]));
  const sizeOf = (y: Float64Array) => Math.max(0, ...y.filter((_, i) => dynamics.signed[i]).map(Math.abs));
  // An angle has equilibria without end, and far out they lie too close together for steps in proportion to it.
  const nearest = Math.min(...isolated.map(sizeOf).filter(Boolean));
  const reach = mayBeIncomplete ? FARTHEST * Math.max(nearest, sizeOf(dynamics.initial)) : Infinity;
  return { spots: isolated.filter((y) => sizeOf(y) <= reach).map((y) => spotOf(y, value)), continuum, mayBeIncomplete };
}

/** A cycle of the corrector's period, from where the model's own orbit most nearly repeats itself. */
export function cycleAt(corrector: Corrector, value: number): Spot[] {
  const { family, metric } = corrector;
  family.dynamics.setValue(family.parameter, value);
  const orbit = family.orbit(spotOf(family.dynamics.initial, value), TRANSIENT + family.period);
  const gaps = orbit.slice(0, TRANSIENT).map((spot, i) => metric.distance(spot, orbit[i + family.period]!));
  const cycle = gaps.every(Number.isFinite) && corrector.atValue(orbit[gaps.indexOf(Math.min(...gaps))]!);
  return cycle && Math.hypot(...openingOf(corrector, cycle)) > 1e-3 ? [cycle] : [];
}
