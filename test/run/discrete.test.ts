import { expect, it } from 'vitest';
import { simulate } from '../../src/run/simulate.ts';
import { expectEnd, refusalOf, sketch, streamed } from './sketch.ts';

const steps = (end: number, start = 0) => ({ time: { start, end, kind: 'discrete' as const } });
const DOUBLING = sketch({ y: 1 }, ['-> y: y'], steps(4));

it('has a row for each step, with flows and their sums', () => {
  const { time, columns } = simulate(DOUBLING, { columns: ['y', 'flow1', 'total(flow1)'] });
  expect([...time]).toEqual([0, 1, 2, 3, 4]);
  expect([...columns.y!]).toEqual([1, 2, 4, 8, 16]);
  expect(columns.flow1).toEqual(columns.y);
  expect([...columns['total(flow1)']!]).toEqual([0, 1, 3, 7, 15]);
});

it('keeps its rows on the steps', () => {
  expect([...simulate(DOUBLING, { points: 3 }).time]).toEqual([0, 2, 4]);
  expect([...simulate(DOUBLING, { points: 99, to: 2.5 }).time]).toEqual([0, 1, 2]);
  expect(streamed(DOUBLING, { times: [0.5, 3.2], withSteps: true }).time).toEqual([0, 1, 2, 3]);
  expect(refusalOf(() => simulate(DOUBLING, { times: [1.5] }))).toMatchObject([{ problem: 'timeBetweenSteps' }]);
  expect(refusalOf(() => simulate(DOUBLING, { to: 1e12 }))).toMatchObject([{ code: 'too-large' }]);
  expect(simulate(DOUBLING, { method: 'rk4' }).diagnostics).toMatchObject([{ code: 'unused-step' }]);
});

it('takes every rate before it moves anyone', () => {
  const keys = { a: { carryOver: false }, b: { carryOver: false } };
  expectEnd(sketch({ a: 0, b: 1 }, ['-> a: b', '-> b: a + b'], { ...steps(10), keys }), {}, { a: 55, b: 89 }, 0);
});

it('loses no digits in a crash of separate generations', () => {
  const model = sketch({ y: 1 }, ['-> y: y/2^100'], { ...steps(2), keys: { y: { carryOver: false } } });
  expectEnd(model, {}, { y: 2 ** -200 }, 0);
});

it.each([0, 0.1])('delays by whole steps from a start at %d', (start) => {
  const extras = { ...steps(start + 10, start), parameters: { lag: 1 }, keys: { y: { history: 0 } } };
  const fibonacci = sketch({ y: 1 }, ['-> y: delay(y, lag)'], extras);
  expectEnd(fibonacci, {}, { y: 89, flow1: 55 }, 0);
  expectEnd(fibonacci, { set: { lag: 0 }, evaluator: 'mathjs' }, { y: 1024 }, 0);
  expect(refusalOf(() => simulate(fibonacci, { set: { lag: 1.5 } }))).toMatchObject([{ values: { rule: 'wholeLag' } }]);
});

it('reads the history, and remembers the state after an event', () => {
  const events = [{ name: 'seed', at: 1, set: { y: 7 } }];
  const model = sketch({ y: 1 }, [], {
    ...steps(4),
    events,
    formulas: { old: 'delay(y, 2)' },
    keys: { y: { history: '-t' } },
  });
  expect([...simulate(model, { columns: ['old'] }).columns.old!]).toEqual([2, 1, 1, 7, 7]);
});

it('tests conditions at the steps alone', () => {
  const events = [{ name: 'cull', when: 'y > 5', set: { y: 1 } }];
  const { columns, diagnostics } = simulate(sketch({ y: 1 }, ['-> y: y + (t == 4)'], { ...steps(6), events }));
  expect([...columns.y!]).toEqual([1, 2, 4, 1, 2, 5, 1]);
  expect(diagnostics).toEqual([]);
});

it('refuses an event between steps', () => {
  const model = { ...DOUBLING, events: [{ name: 'cull', at: 1.5, set: { y: 1 } }] };
  expect(refusalOf(() => simulate(model))).toMatchObject([{ element: { name: 'cull', field: 'at' } }]);
});

it.each([
  ['y -> : 0.4', 'negative-compartment', 3],
  ['-> y: 1/(t - 2)^2', 'not-a-number', 2],
  ['-> y: 1e100*y', 'blow-up', 3],
])('reports %s as %s', (flow, code, time) => {
  expect(simulate(sketch({ y: 1 }, [flow], steps(9))).diagnostics).toMatchObject([{ code, values: { time } }]);
});
