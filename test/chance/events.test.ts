import { expect, it } from 'vitest';
import { ensemble } from '../../src/chance/ensemble.ts';
import type { Model, ModelEvent, Table } from '../../src/model/model.ts';
import { sketch } from '../run/sketch.ts';
import { binomial, expectMoments, poisson } from './expect.ts';

const withEvents = (model: Model, ...events: Omit<ModelEvent, 'name'>[]): Model => ({
  ...model,
  events: events.map((event, i) => ({ name: `event${i + 1}`, ...event })),
});
const ARRIVALS = sketch({ X: 0 }, ['-> X: k'], { parameters: { k: 2, n: 0 } });

it.each([{ at: 4 }, { when: 't >= 4' }, { when: 't > 4' }, { when: 't == 4' }, { when: 't + 0*X >= 4' }])(
  'changes a parameter at %o',
  (trigger) => {
    const model = withEvents(ARRIVALS, { ...trigger, set: { k: 5 } });
    expectMoments(model, { X: poisson(38), k: [5, 0] });
    expectMoments(model, { k: [5, 0] }, { times: [4, 4.5] });
  },
);

it.each([{ at: 0.1, every: 0.1 }, { when: 't > 0.3' }])('shows the state after %o in its own row', (trigger) => {
  const model = withEvents(ARRIVALS, { ...trigger, set: { X: 100 } });
  expect(ensemble(model, { runs: 50, times: [0.3, 0.35] }).columns.X!.mean[0]).toBe(100);
});

it.each([
  [{ at: 0, every: 2.5 }, 5],
  [{ at: -3, every: 2 }, 5],
  [{ when: 'mod(t, 3) > 1 and mod(t, 3) < 1.000001' }, 3],
  [{ when: 'sin(t) == 0.3' }, 4],
  [{ when: 'mod(t, 3) == 2.5' }, 3],
  [{ when: 't >= n + 0.75' }, 10],
  [{ when: 't < 5' }, 0],
  [{ when: 't*t - 3*t > 4' }, 1],
])('fires %o %i times', (trigger, count) =>
  expectMoments(withEvents(ARRIVALS, { ...trigger, set: { n: 'n + 1' } }), { n: [count, 0], X: poisson(20) }),
);

it.each(['generated', 'mathjs'] as const)('fires at the very jump that meets a condition (%s)', (evaluator) => {
  const model = withEvents(ARRIVALS, { when: 'X >= 5', set: { k: 0, n: 't' } });
  // The time of the fifth arrival has a gamma distribution.
  expectMoments(model, { X: [5, 0], n: [2.5, 1.25] }, { to: 99, evaluator });
});

it('evaluates before it assigns, and follows a cascade', () => {
  const model = withEvents(
    sketch({ A: 1, B: 2 }, [], { parameters: { n: 0 } }),
    { when: 'A > B', set: { n: 't' } },
    { at: 10, set: { A: 'B', B: 'A' } },
  );
  expectMoments(model, { A: [2, 0], B: [1, 0], n: [10, 0] });
});

it('moves whole individuals, keeping their mean and their total', () => {
  const model = sketch({ S: 10, V: 0 }, ['S -> V: 0'], { formulas: { N: 'S + V' } });
  const pulse = { at: 1, set: { S: '0.67*S', V: 'V + 0.33*S' } };
  expectMoments(withEvents(model, pulse), { V: [3.3, 0.21], N: [10, 0] });
});

it('revives a population that has died out', () =>
  expectMoments(withEvents(sketch({ X: 1 }, ['X ->: X']), { at: 9, set: { X: 60 } }), { X: binomial(60, 1 / Math.E) }));

it.each([
  [
    'too-large',
    [
      { when: 'X == 1', set: { X: 2 } },
      { when: 'X == 2', set: { X: 1 } },
    ],
  ],
  ['not-a-number', [{ at: 1, set: { X: '1/n' } }]],
  ['not-a-number', [{ when: 'sqrt(3 - X) > 9', set: { X: 0 } }]],
  ['negative-compartment', [{ at: 1, set: { X: -4 } }]],
])('reports %s for %j', (code, events) =>
  expect(ensemble(withEvents(ARRIVALS, ...events), { runs: 5 }).diagnostics).toMatchObject([{ code }]),
);

it.each([
  ['linear', 'f(t)', 20],
  ['step', 'f(t)', 20],
  ['linear', 'f(mod(t, 5))', 40],
] as const)('follows a brief spike in a %s table, as %s', (interpolation, rate, integral) => {
  const points: Table['points'] = [
    [0, 0],
    [3, 0],
    [3.001, 20_000],
    [3.002, 0],
    [9, 0],
  ];
  const model = { ...sketch({ X: 0 }, [`-> X: ${rate}`]), tables: [{ name: 'f', points, interpolation }] };
  expectMoments(model, { X: poisson(integral) });
});
