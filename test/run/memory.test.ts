import { expect, it } from 'vitest';
import { simulate } from '../../src/run/simulate.ts';
import { expectEnd, expectNear, refusalOf, sketch } from './sketch.ts';

const remembering = (history: string, flows: string[] = [], formula = 'memory(y, T, n)') =>
  sketch({ y: 1 }, flows, { parameters: { T: 0.5, n: 2 }, formulas: { m: formula }, keys: { y: { history } } });

it.each([1, 2, 7, 200])('averages exp(t/4) under the kernel of order %d, from the start on', (n) => {
  const { columns } = simulate(remembering('exp(t/4)', ['-> y: y/4']), { set: { n }, times: [0, 10], columns: ['m'] });
  expectNear(columns.m![0], 1.125 ** -n, 1e-10);
  expectNear(columns.m![1], Math.exp(2.5) * 1.125 ** -n);
});

it('starts from a constant history that differs from the initial value', () => {
  expectEnd(remembering('0'), { to: 1, evaluator: 'mathjs' }, { m: 1 - 3 * Math.exp(-2) });
});

it.each([
  ['1000*(t > -1.0001 and t < -1)', 1000 * (Math.exp(-2) - Math.exp(-2.0002))],
  ['cos(40*t)', 1 / 401],
  ['exp(-1.8*t)', 10],
])('weighs the history %s', (history, wanted) => {
  expectNear(simulate(remembering(history), { set: { n: 1 }, columns: ['m'] }).columns.m![0], wanted, 1e-8);
});

it('averages any quantity, a delayed one or another memory too', () => {
  expectEnd(remembering('1', [], 'memory(t, T, 3)'), {}, { m: 8.5 });
  expectEnd(remembering('1 + t', ['-> y: 1'], 'memory(delay(2*y, 3), T, n)'), {}, { m: 14 });
  expectEnd(remembering('0', [], 'delay(memory(memory(y, T, 1), T, 1), 9)'), {}, { m: 1 - 3 * Math.exp(-2) });
});

it.each([
  ['bad-formula', remembering('1'), { n: 1.5 }],
  ['bad-formula', remembering('1'), { T: 0 }],
  ['too-large', remembering('1'), { n: 1e9 }],
  ['not-a-number', remembering('exp(-3*t)'), {}],
  ['unsupported', remembering('t', [], 'delay(memory(y, T, n), 1)'), {}],
])('refuses a memory as %s', (code, model, set) => {
  expect(refusalOf(() => simulate(model, { set }))).toMatchObject([{ code, element: { name: 'm' } }]);
});
