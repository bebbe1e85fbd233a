import type { Model } from '../../model/model.ts';

/** The largest of 1, 2, 5, 10, 20, … times a power of ten that is no more than `most`. */
export function roundStep(most: number): number {
  const exponent = Math.floor(Math.log10(most * (1 + 1e-12)));
  return [5, 2, 1].map((digit) => Number(`${digit}e${exponent}`)).find((step) => step <= most * (1 + 1e-12)) ?? most;
}

/** A multiple of a round step, as the decimal that it is meant to be: 0.3, not 0.30000000000000004. */
export const nearestMultiple = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(15));

/** The multiples of a round step from `start` to `end`. */
export function multiplesBetween(start: number, end: number, step: number): number[] {
  const first = Math.ceil(start / step - 1e-9);
  const count = Math.floor(end / step + 1e-9) - first + 1;
  if (!(count > 0 && count < 1e5)) return [];
  return [...new Set(Array.from({ length: count }, (_, i) => nearestMultiple((first + i) * step, step)))];
}

export type Stretch = readonly [start: number, end: number];

export const stretchOf = ({ time }: Model): Stretch => [time.start, time.end];

/** Round times over a stretch of a model's run. In discrete time they are whole steps from its start. */
export interface Grid {
  step: number;
  /** The stretch's ends, and the round times between. */
  times(): number[];
  /** The one of `times` that is nearest. */
  snap(time: number): number;
}

/** With space a row is a whole profile, so there are fewer. */
const leastRowsOf = ({ space }: Model) => (space ? 150 : 600);

export function gridOf(model: Model, [from, to] = stretchOf(model), leastRows = leastRowsOf(model)): Grid {
  const discrete = model.time.kind === 'discrete';
  const origin = discrete ? model.time.start % 1 : 0;
  const step = Math.max(discrete ? 1 : 0, roundStep((to - from) / leastRows));
  const [start, end] = [from, discrete ? from + Math.floor(to - from + 1e-9) : to];
  return {
    step,
    times() {
      const inner = multiplesBetween(start - origin, end - origin, step).map((time) => time + origin);
      return [...new Set([start, ...inner.filter((time) => time > start && time < end), end])];
    },
    snap: (time) => (time >= to ? end : Math.max(start, Math.min(end, origin + nearestMultiple(time - origin, step)))),
  };
}

/** The times to solve for: a grid over the run, and another inside the stretch that is zoomed to. */
export function timesFor(model: Model, zoom?: Stretch): number[] {
  const [start, end] = stretchOf(model);
  const finer = zoom
    ? gridOf(model, zoom)
        .times()
        .filter((time) => time > start && time < end)
    : [];
  return [...new Set([...gridOf(model).times(), ...finer])].sort((a, b) => a - b);
}
