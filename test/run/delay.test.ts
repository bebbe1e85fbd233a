import { describe, expect, it } from 'vitest';
import { pastOf } from '../../src/run/past.ts';
import { simulate } from '../../src/run/simulate.ts';
import { expectEnd, refusalOf, SIR, sketch } from './sketch.ts';

/** The solution of y' = y(t − lag) with y(0) = 1 and no history: the sum of (t − k·lag)^k / k!. */
function delayedExponential(t: number, lag: number): number {
  let sum = 0;
  for (let k = 0, factorial = 1; k * lag <= t && k < 100; factorial *= ++k) sum += (t - k * lag) ** k / factorial;
  return sum;
}
const GROWTH = sketch({ y: 1 }, ['-> y: delay(y, lag)'], { parameters: { lag: 1 }, keys: { y: { history: 0 } } });

describe.each(['auto', 'rosenbrock', 'rk4'])('with %s', (method) => {
  it.each([20, 3, Math.SQRT1_2, 0.1, 1e-3, 1e-9, 0])('follows a lag of %d', (lag) => {
    expectEnd(GROWTH, { method, set: { lag } }, { y: delayedExponential(10, lag) }, method === 'rk4' ? 1e-5 : 1e-6);
  });

  it('keeps to a wave with several lags, some inside others', () => {
    const flows = [
      'y -> : 2*delay(y, pi/2)',
      '-> y: delay(delay(y, 1), 3*pi/2 - 1) + 2*delay(y, pi/2) + 0*delay(y, 0.003)',
    ];
    expectEnd(
      sketch({ y: 0 }, flows, { signed: true, keys: { y: { history: 'sin(t)' } } }),
      { method },
      { y: Math.sin(10) },
    );
  });

  it('echoes the jumps of events', () => {
    const events = [
      { name: 'on', at: 0.7, set: { y: 3, k: 5 } },
      { name: 'off', at: 0.703, set: { y: 0 } },
    ];
    const model = sketch({ y: 0, a: 0, b: 0 }, ['-> a: delay(y, 2.1)', '-> b: delay(k, 2.3)'], {
      events,
      parameters: { k: 1 },
    });
    expectEnd(model, { method }, { a: 0.009, b: 3 + 5 * 7 });
  });
});

it('takes steps far longer than a short lag', () => {
  expect(simulate(GROWTH, { set: { lag: 1e-6 } }).statistics.steps).toBeLessThan(300);
});

it('delays flows, formulas and time, switches included', () => {
  const flows = ['-> a: pulse', 'a -> b: delay(flow1, 4)', '-> c: delay(a, 1) > 0.5'];
  const model = sketch({ a: 0, b: 0, c: 0 }, flows, {
    formulas: { pulse: '1000*(t > 2 and t < 2.001)', earlier: 'delay(t, 3)' },
  });
  for (const evaluator of ['generated', 'mathjs'] as const) expectEnd(model, { evaluator }, { b: 1, c: 4, earlier: 7 });
});

it('finds a brief pulse in the history, and a smooth one in the run', () => {
  const keys = { y: { history: '1000*(t > -2 and t < -1.999)' } };
  expectEnd(sketch({ y: 0, z: 0 }, ['-> z: delay(y, 5)'], { keys }), {}, { z: 1 });
  const bump = sketch({ y: 1, z: 0 }, ['-> y: -2e4*(t - 3)*exp(-1e4*(t - 3)^2)', '-> z: delay(y, 500) - 1'], {
    signed: true,
  });
  expectEnd(bump, { to: 1000 }, { z: Math.sqrt(Math.PI) / 100 }, 2e-3);
});

it('solves a stiff system with a lag in few steps', () => {
  const flows = ['-> y: 1e6*(sin(t) - y) - delay(y, pi/2)'];
  const model = sketch({ y: 0 }, flows, { signed: true, keys: { y: { history: 'sin(t)' } } });
  expectEnd(model, {}, { y: Math.sin(10) });
  expect(simulate(model).statistics.steps).toBeLessThan(3000);
});

it('shows a jump in the row at which it returns', () => {
  expect([...simulate(GROWTH, { times: [0, 0.3], set: { lag: 0.1 * 3 }, columns: ['flow1'] }).columns.flow1!]).toEqual([
    0, 1,
  ]);
});

it('refuses a lag below zero, and the past of a flow that slides', () => {
  expect(refusalOf(() => simulate(GROWTH, { set: { lag: -1 } }))).toMatchObject([{ element: { name: 'flow1' } }]);
  const model = sketch({ y: 1, z: 0 }, ['-> y: 1', 'y -> : if(y > 0, 2, 0)', '-> z: delay(flow2, 1)']);
  expect(simulate(model).diagnostics).toMatchObject([{ code: 'unsupported', element: { name: 'flow2' } }]);
});

it('gives the history back to the longest lag', () => {
  const model = sketch({ y: 5, z: 2 }, ['-> y: delay(y, lag)'], {
    parameters: { lag: 1 },
    keys: { y: { history: 'y + t' } },
  });
  const { time, columns } = pastOf(model, { set: { lag: 4 }, points: 3 })!;
  expect([time, ...columns].map((values) => [...values])).toEqual([
    [-4, -2, 0],
    [1, 3, 5],
    [2, 2, 2],
  ]);
  expect(pastOf(SIR)).toBeUndefined();
});

it('locates every switch of a delayed relay', () => {
  expectEnd(sketch({ y: 1 }, ['y -> : sign(delay(y, 1))'], { signed: true }), { to: 200.5 }, { y: 0.5 }, 1e-10);
});

it.each([
  ['delaysTooDeep', (i: number) => `delay(f${i}, 1)`],
  ['tooManyLags', (i: number) => `f${i} + delay(f${i}, ${i})`],
])('refuses formulas that delay one another as %s', (problem, next) => {
  const formulas = { f0: 'y', ...Object.fromEntries(Array.from({ length: 120 }, (_, i) => [`f${i + 1}`, next(i)])) };
  expect(refusalOf(() => simulate(sketch({ y: 1 }, [], { formulas })))).toMatchObject([{ problem }]);
});

describe('a lag that varies', () => {
  const WAYS = [{}, { method: 'rosenbrock' }, { evaluator: 'mathjs' as const }];
  const ramp = { keys: { y: { history: 't' } }, signed: true };

  it.each([...WAYS, { method: 'rk4', step: 0.01 }])('solves the pantograph equation with %o', (options) => {
    let sum = 0;
    for (let k = 0, term = 1; k < 30; term *= 4 / 2 ** k / ++k) sum += term;
    expectEnd(sketch({ y: 1 }, ['-> y: delay(y, t/2)']), { to: 4, ...options }, { y: sum });
  });

  // y = t at all times, so delay(y, lag) is t − lag.
  it.each([
    ['2 + sin(t)', 29 + Math.cos(10)],
    ['1 + y^2', 40 - 1000 / 3],
    ['t - floor(t)', 45],
    ['if(t < 5, 1, 8)', 5],
    ['2 + delay(y, 1)/2', 10],
    ['tau', 22],
  ])('reads the past and the history for %s', (lag, z) => {
    const events = [{ name: 'slower', at: 4, set: { tau: 4 } }];
    const model = sketch({ y: 0, z: 0 }, ['-> y: 1', `-> z: delay(y, ${lag})`], {
      ...ramp,
      parameters: { tau: 1 },
      events,
    });
    for (const options of WAYS) expectEnd(model, options, { z });
  });

  it.each(WAYS)('depends on the state that it drives, with %o', (options) => {
    // y = exp(t) solves it.
    const model = sketch({ y: 1 }, ['-> y: (1 + y)*delay(y, log(1 + y))'], { keys: { y: { history: 'exp(t)' } } });
    expectEnd(model, { to: 2, ...options }, { y: Math.exp(2) });
  });

  it.each(WAYS)('loses no brief pulse, and finds a condition on the past, with %o', (options) => {
    const events = [
      { name: 'on', at: 2, set: { y: 1 } },
      { name: 'off', at: 2.001, set: { y: 0 } },
      { name: 'seen', when: 'delay(y, t/2) > 0.5', set: { seenAt: 't' } },
    ];
    const model = sketch({ y: 0, z: 0, seenAt: 0 }, ['-> z: delay(y, t/2)'], { events });
    expectEnd(model, options, { z: 0.002, seenAt: 4 });
  });

  it('meets a jump once more as it grows faster than time', () => {
    const events = [
      { name: 'on', at: 2, set: { y: 1 } },
      { name: 'gone', when: 'delay(y, max(1, 3*t - 14)) < 0.5', set: { n: 'n + t' } },
    ];
    const model = sketch({ y: 0, z: 0, n: 0 }, ['-> z: delay(y, max(1, 3*t - 14))'], { events });
    expectEnd(model, {}, { z: 3, n: 6 });
  });

  it('ends the run once it is below zero', () => {
    const { diagnostics } = simulate(sketch({ y: 1 }, ['-> y: delay(y, 3 - t)']));
    expect(diagnostics).toMatchObject([{ code: 'not-a-number', values: { cause: 'lag', time: expect.closeTo(3) } }]);
  });
});
