import { expect, it } from 'vitest';
import { Random } from '../../src/chance/random.ts';

const COUNT = 200_000;

/** Kolmogorov's statistic, which uniform samples keep below 1.95 in 999 cases of 1,000. */
const distanceFromUniform = (samples: Float64Array): number =>
  Math.sqrt(samples.length) *
  samples.sort().reduce((most, value, i) => Math.max(most, Math.abs(value - (i + 0.5) / samples.length)), 0);

it('draws uniform and exponential numbers, the far tail included', () => {
  const random = new Random();
  random.restart(1, 0);
  expect(distanceFromUniform(Float64Array.from({ length: COUNT }, () => random.uniform()))).toBeLessThan(1.95);
  const waits = Float64Array.from({ length: 5 * COUNT }, () => random.exponential());
  expect(distanceFromUniform(waits.map((wait) => Math.exp(-wait)))).toBeLessThan(1.95);
  const expected = waits.length * Math.exp(-8);
  expect(Math.abs(waits.filter((wait) => wait > 8).length - expected)).toBeLessThan(4 * Math.sqrt(expected));
});

it('starts unrelated streams for neighbouring runs and seeds', () => {
  const random = new Random();
  const first = (seed: number, run: number) => (random.restart(seed, run), random.uniform());
  for (const gap of [(i: number) => first(1, i) - first(1, i + 1), (i: number) => first(i, 1) - first(i + 1, 0)])
    expect(distanceFromUniform(Float64Array.from({ length: 20_000 }, (_, i) => (gap(i) + 1) % 1))).toBeLessThan(1.95);
  expect(first(2 ** 32 + 1, 0)).not.toBe(first(1, 0));
});
