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

const LEAST_ROWS = 600;

export type Stretch = readonly [start: number, end: number];

export const gridStepOf = ([start, end]: Stretch): number => roundStep((end - start) / LEAST_ROWS);

/** Round times over a run, both ends included, and as many again inside the stretch that is zoomed to. */
export function gridOf(whole: Stretch, zoom?: Stretch): number[] {
  const [start, end] = whole;
  const inner = (zoom ? [whole, zoom] : [whole]).flatMap((stretch) =>
    multiplesBetween(...stretch, gridStepOf(stretch)),
  );
  return [start, ...new Set(inner.filter((time) => time > start && time < end).sort((a, b) => a - b)), end];
}
