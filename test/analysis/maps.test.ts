import { expect, test } from 'vitest';
import { cobweb } from '../../src/analysis/maps/cobweb.ts';
import { orbitDiagram, type OrbitOptions } from '../../src/analysis/maps/orbits.ts';
import { exponentOf, twinRun } from '../../src/analysis/maps/twin.ts';
import type { Model } from '../../src/index.ts';
import { presetModel } from '../presets/scenarios.ts';
import { expectNear, refusalOf, sketch } from '../run/sketch.ts';

const LOGISTIC = presetModel('logistic-map');
const asMap = (model: Model): Model => ({ ...model, time: { ...model.time, kind: 'discrete' } });
const DELAYED = asMap(sketch({ x: 0.3 }, ['-> x: A*x*(1 - delay(x, 1)) - x'], { parameters: { A: 1.5 } }));
const orbitsOf = (model: Model, options: OrbitOptions) => [...orbitDiagram(model, options)].at(-1)!;
const twoCycle = (A: number) => [-1, 1].map((sign) => (A + 1 + sign * Math.sqrt((A - 3) * (A + 1))) / (2 * A));

test('the second iterate has the fixed points and the 2-cycle, with their multipliers', () => {
  const A = 3.4;
  const { cycles, orbit } = cobweb(LOGISTIC, { iterate: 2, set: { A } });
  expect(cycles.map(({ points }) => points.length)).toEqual([1, 1, 2]);
  [0, 1 - 1 / A, ...twoCycle(A)].forEach((point, i) => expectNear(cycles.flatMap(({ points }) => points)[i], point));
  [A * A, (2 - A) ** 2, 4 + 2 * A - A * A].forEach((slope, i) => expectNear(cycles[i]!.multiplier, slope));
  expectNear(orbit.at(-1), twoCycle(A)[1]!);
});

test('a jump across the diagonal is no fixed point', () => {
  expect(cobweb(asMap(sketch({ x: 0.3 }, ['-> x: x < 1 ? 0.4 : -0.4'])), { iterate: 1 }).cycles).toEqual([]);
});

test('a map with a past has no cobweb, and an orbit diagram without exponents', () => {
  expect(refusalOf(() => cobweb(DELAYED, { iterate: 1 }))[0]!.code).toBe('unsupported');
  const { slices, hasExponents } = orbitsOf(DELAYED, {
    vary: { name: 'A', from: 1.5, to: 2.1 },
    count: 2,
    column: 'x',
  });
  expect(hasExponents).toBe(false);
  expectNear(slices[0]!.visited[0], 1 / 3);
  expect(Math.max(...slices[1]!.visited) - Math.min(...slices[1]!.visited)).toBeGreaterThan(0.3);
});

test('the orbit diagram has each attractor and its exponent, and nothing where the orbit escapes', () => {
  const { slices } = orbitsOf(LOGISTIC, { vary: { name: 'A', from: 2.4, to: 4.8 }, count: 4, column: 'p' });
  const [steady, alternating, , escaped] = slices;
  for (const p of steady!.visited) expectNear(p, 1 - 1 / 2.4);
  expectNear(steady!.exponent, Math.log(0.4));
  expectNear(Math.min(...alternating!.visited), twoCycle(3.2)[0]!);
  expectNear(alternating!.exponent, Math.log(4 + 2 * 3.2 - 3.2 ** 2) / 2);
  expect(escaped!.visited).toHaveLength(0);
});

test('the exponent turns positive at 3.5699, and is ln 2 at 4', () => {
  expect(exponentOf(LOGISTIC, { set: { A: 3.5699 } })).toBeLessThan(0);
  expect(exponentOf(LOGISTIC, { set: { A: 3.57 } })).toBeGreaterThan(0);
  expectNear(exponentOf(LOGISTIC, { set: { A: 4 } }), Math.LN2, 2e-3);
});

test('the exponent leaves out a conserved total', () => {
  const exchange = asMap(sketch({ a: 5, b: 1 }, ['a -> b: 0.1*a', 'b -> a: 0.2*b']));
  expectNear(exponentOf(exchange, {}), Math.log(0.7));
});

test('a deep crash of Ricker’s map is not rounded to extinction', () => {
  const { slices } = orbitsOf(presetModel('ricker'), { vary: { name: 'r', from: 5, to: 5.5 }, count: 2, column: 'x' });
  for (const { visited } of slices) expect(Math.min(...visited)).toBeGreaterThan(0);
});

test('the gap between twins shrinks by the multiplier', () => {
  const { gap } = twinRun(LOGISTIC, { compartment: 'p', nudge: 1e-6, steps: 5, set: { A: 2.5, p: 0.6 } });
  gap.forEach((size, step) => expectNear(size, 6e-7 * 0.5 ** step, 1e-4));
});
