import { describe, expect, it } from 'vitest';
import type { ModelEvent } from '../../src/model/model.ts';
import { simulate } from '../../src/run/simulate.ts';
import { expectEnd, expectNear, refusalOf, sketch, streamed } from './sketch.ts';

type Unnamed = Omit<ModelEvent, 'name'>;
const named = (...events: Unnamed[]) => events.map((event, i) => ({ name: `event${i + 1}`, ...event }));
/** y grows at the rate k, and n is left to the events. */
const clock = (...events: Unnamed[]) =>
  sketch({ y: 0, n: 0 }, ['-> y: k'], { parameters: { k: 1, day: 3 }, events: named(...events) });
const COUNT = { n: 'n + 1' };

describe.each(['auto', 'rosenbrock', 'euler', 'rk4'])('with %s', (method) => {
  it.each<[Partial<ModelEvent>, number[]]>([
    [{ at: 'day + 1/7' }, [3 + 1 / 7]],
    [{ at: 0 }, [0]],
    [{ at: 10 }, [10]],
    [{ at: -1 }, []],
    [{ at: -7, every: 4 }, [1, 5, 9]],
    [{ at: -5, every: 5 }, [0, 5, 10]],
    [{ when: 'y > pi' }, [Math.PI]],
    [{ when: 'y >= 0' }, []],
    [{ when: 'y < 1 or y > 2' }, [2]],
    [{ when: 't >= 10' }, [10]],
    [{ when: 't == 2.5' }, [2.5]],
    [{ when: 'y^2 == 2' }, [Math.SQRT2]],
    [{ when: 'mod(t, 4) < 1e-6' }, [4, 8]],
    [{ when: '(y - 5.0031)^2 < 1e-12' }, [5.003099]],
    [{ when: 'delay(y, 2) > 1' }, [3]],
  ])('fires %j at %j', (trigger, times) => {
    const { firings, columns, diagnostics } = simulate(clock({ ...trigger, set: COUNT }), { method, times: [10] });
    expect([columns.n![0], firings.length, diagnostics]).toEqual([times.length, times.length, []]);
    times.forEach((time, i) => expectNear(firings[i]!.time, time, 1e-9));
  });

  it('shows the state after each repeat in its row, whatever the rounding', () => {
    const { columns } = simulate(clock({ at: 0.1, every: 0.1, set: COUNT }), { method, to: 70.3, points: 704 });
    expect([...columns.n!]).toEqual(Array.from({ length: 704 }, (_, i) => i));
  });

  it('sets a parameter for this run alone', () => {
    const model = clock({ at: 'day', set: { k: '2*k' } });
    expectEnd(model, { method }, { y: 17, k: 2 });
    expectEnd(model, { method, set: { k: 2, day: 5 }, evaluator: 'mathjs' }, { y: 30, k: 4 });
  });
});

it('evaluates all of "set" before it assigns any, and takes events in order', () => {
  expectEnd(clock({ at: 4, set: { y: 'n', n: 'y' } }), {}, { y: 6, n: 4 });
  expectEnd(clock({ at: '0.1*3', set: COUNT }, { at: 0.3, set: { n: '5*n' } }), {}, { n: 5 });
});

it('lets one event set off another', () => {
  expectEnd(clock({ when: 'n > 0', set: { y: 0 } }, { at: 4, set: COUNT }), {}, { y: 6 });
});

it('gives the rows before and after an event when it streams steps', () => {
  const { time, columns } = streamed(clock({ at: 4, set: COUNT }), { times: [0, 4, 10], withSteps: true });
  expect(columns[1]!.filter((_, i) => time[i] === 4)).toEqual([0, 1]);
  expect(time).toEqual(time.toSorted((a, b) => a - b));
});

it('leaves a threshold that an event moves the state away from', () => {
  const model = sketch({ y: 1 }, ['-> y: 1', 'y -> : if(y > 0, 2, 0)'], { events: named({ at: 8, set: { y: 5 } }) });
  expectEnd(model, {}, { y: 3 });
});

it.each([0.05, 0.5, 0.9])('stops where the bounces of a ball with restitution %d pile up', (share) => {
  const events = named({ when: 'h <= 0', set: { v: `-${share}*v` } });
  const ball = sketch({ h: 1, v: 0 }, ['-> h: v', 'v -> : 2'], { events, signed: true });
  const [error] = simulate(ball, { to: 50 }).diagnostics;
  expect(error).toMatchObject({ problem: 'eventsAccumulate', element: { name: 'event1' } });
  expectNear((error!.values as { time: number }).time, (1 + share) / (1 - share));
});

it.each<[string, Unnamed[]]>([
  [
    'endlessCascade',
    [
      { at: 1, set: { n: 1 } },
      { when: 'n == 1', set: { n: 2 } },
      { when: 'n == 2', set: { n: 1 } },
    ],
  ],
  ['eventsAccumulate', [{ when: 'y > 1', set: { y: 1 } }]],
  ['notANumber', [{ at: 1, set: { y: '1/n' } }]],
  ['notANumber', [{ when: 'sqrt(1 - y) > 5', set: {} }]],
  ['negativeCompartment', [{ at: 1, set: { n: -1 } }]],
])('reports %s', (problem, events) => {
  const { diagnostics, time } = simulate(clock(...events));
  expect(diagnostics).toMatchObject([{ problem, values: { time: expect.closeTo(1, 6) } }]);
  expect(time.length).toBeGreaterThanOrEqual(20);
});

it.each([
  [0, 'bad-formula'],
  [-1, 'bad-formula'],
  [1e-9, 'too-large'],
])('refuses "every": %d', (every, code) => {
  expect(refusalOf(() => simulate(clock({ at: 0, every, set: COUNT })))).toMatchObject([
    { code, element: { field: 'every' } },
  ]);
});

it('does not take restocking for a recovery', () => {
  expectEnd(sketch({ y: 1 }, ['y -> : 10*y'], { events: named({ at: 9, set: { y: 1 } }) }), {}, { y: Math.exp(-10) });
});

it('lets an event set the time of another', () => {
  expectEnd(clock({ at: 2, set: { k: 0, day: 't + 4' } }, { when: 't >= day', set: { k: 1 } }), {}, { y: 6 });
});

describe('a level that is only approached', () => {
  const logistic = (when: string) =>
    sketch({ N: 10, n: 0 }, ['-> N: N*(1 - N/100)'], { events: named({ when, set: COUNT }) });

  it.each(['auto', 'dopri5', 'rosenbrock'])('never fires without a warning under %s', (method) => {
    for (const when of ['N >= 100', 'N > 100']) {
      const { columns, diagnostics } = simulate(logistic(when), { to: 300, points: 2, method });
      expect(diagnostics.map(({ code }) => code)).toEqual(columns.n![1] ? ['uncertain-event'] : []);
    }
  });

  it.each(['N > 99.99', 'N > 10', 'N > 99 and t > 100'])('is not what %s tests', (when) =>
    expectEnd(logistic(when), { to: 300 }, { n: 1 }),
  );

  it.each(['auto', 'dopri5', 'rosenbrock'])('is never reached if it is zero, under %s', (method) => {
    const decay = sketch({ X: 10, alive: 0, n: 0 }, ['X ->: 5*X', '-> alive: X > 0'], {
      events: named({ when: 'X <= 0', set: COUNT }),
    });
    expectEnd(decay, { to: 400, method }, { alive: 400, n: 0 });
  });
});

it.each(['t > 5', 't >= 5', 't == 5'])('shows %s as fired at 5, wherever the run ends', (when) => {
  for (const times of [[5], [5, 10]]) expect(simulate(clock({ when, set: COUNT }), { times }).columns.n![0]).toBe(1);
});
