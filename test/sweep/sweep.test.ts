import { expect, it } from 'vitest';
import type { Model } from '../../src/model/model.ts';
import type { SweepOptions } from '../../src/sweep/sets.ts';
import { sweep } from '../../src/sweep/sweep.ts';
import { expectNear, refusalOf, SIR, sketch } from '../run/sketch.ts';

const ONCE = [{ name: 'k', values: [1] }];

function outcomeOf(model: Model, column: string, options: Partial<SweepOptions> = {}) {
  const withK = { ...model, parameters: [{ name: 'k', value: 0 }] };
  const { sets, diagnostics } = sweep(withK, { vary: ONCE, columns: [column], ...options });
  expect(diagnostics).toEqual([]);
  return sets[0]!.columns![column]!;
}

it('finds the peak of an epidemic between two rows, the first name changing slowest', () => {
  const vary = [
    { name: 'β', values: [0.2, 0.5] },
    { name: 'S', values: [999, 1999, 2999] },
  ];
  const { sets } = sweep(SIR, { vary, to: 200, points: 2, set: { beta: 9 } });
  expect(sets.map(({ values }) => values.S)).toEqual([999, 1999, 2999, 999, 1999, 2999]);
  for (const { values, columns } of sets) {
    const threshold = (0.1 * (values.S! + 1)) / values.β!;
    expectNear(columns!.I!.peak, values.S! + 1 - threshold * (1 + Math.log(values.S! / threshold)));
    expect([columns!.S!.peakTime, columns!.R!.peakTime]).toEqual([0, 200]);
  }
});

it.each([
  ['a smooth top', 't*exp(-t/3.21)', 3.21 / Math.E, 3.21],
  ['a top just after the start', 't*exp(-t/0.0123)', 0.0123 / Math.E, 0.0123],
  ['a top just before the end', '1 - (t - 9.999)^2', 1, 9.999],
  ['a corner', '2 - abs(t - pi)', 2, Math.PI],
  ['the edge of a drop', 't < pi ? t : 0', Math.PI, Math.PI],
  ['the start of a plateau', 'min(t, pi)', Math.PI, Math.PI],
  ['the first of equal tops', 'sin(5*t)', 1, Math.PI / 10],
  ['the highest of nearly equal tops', 'sin(2*pi*t) - 1e-4*(t - 6.25)^2', 1, 6.25],
  ['a constant', '-3', -3, 0],
])('locates %s', (_, formula, peak, time) => {
  const outcome = outcomeOf(sketch({ X: 1 }, ['X ->: X'], { formulas: { y: formula } }), 'y');
  expectNear(outcome.peak, peak);
  expectNear(outcome.peakTime, time, 1e-5);
});

it('puts the peak of a curve that creeps up to its limit at the end', () =>
  expect(outcomeOf(sketch({ X: 1 }, ['-> X: 9*X*(1 - X/50)']), 'X', { to: 100 }).peakTime).toBe(100));

it('keeps curves, and uses the method asked for', () => {
  const options = { times: [0, 1, 1, 2], curves: true, method: 'euler', step: 0.5 };
  const { curve, final } = outcomeOf(sketch({ X: 16 }, ['X ->: k*X']), 'X', options);
  expect([[...curve!], final]).toEqual([[16, 4, 4, 1], 1]);
});

it('names a set that fails, and keeps the others', () => {
  const model = sketch({ X: 1 }, ['-> X: k*X^2'], { parameters: { k: 0 } });
  const { sets, diagnostics } = sweep(model, { vary: [{ name: 'k', values: [-1, 2, 0.05] }] });
  expect(sets.map(({ columns }) => columns?.X!.final)).toEqual([expect.closeTo(1 / 11), undefined, expect.closeTo(2)]);
  expect(diagnostics).toMatchObject([{ code: 'blow-up', message: expect.stringContaining('k = 2:') }]);
});

it('refuses what cannot be swept', () => {
  const codeOf = (vary: SweepOptions['vary'], model = SIR) => refusalOf(() => sweep(model, { vary }))[0]?.code;
  const each = (names: string[], length = 1) => names.map((name) => ({ name, values: Array(length).fill(1) }));
  expect([codeOf(each(['bta'])), codeOf(each(['N']))]).toEqual(['unknown-name', 'unknown-name']);
  for (const vary of [[], each(['beta', 'β']), each(['S', 'I', 'R']), each(['S'], 0)])
    expect(codeOf(vary)).toBe('bad-option');
  expect(codeOf(each(['S', 'I'], 1001))).toBe('too-large');
  expect(codeOf(each(['S']), { ...SIR, space: { start: 0, end: 1, cells: 5 } })).toBe('unsupported');
});

it('takes the peak just before an event, and the curve after it', () => {
  const events = [{ name: 'cull', at: 2, every: 3, set: { X: 'X/10' } }];
  const options = { times: [2, 10], curves: true };
  const { peak, peakTime, curve } = outcomeOf({ ...sketch({ X: 1 }, ['-> X: k*X']), events }, 'X', options);
  expectNear(peak, Math.exp(8) / 100);
  expectNear(peakTime, 8);
  expectNear(curve![0], Math.exp(2) / 10);
});

it('sweeps a map, step by step, and a delay', () => {
  const map: Model = {
    ...sketch({ X: 0 }, ['-> X: k*(3.5 - t)'], { signed: true }),
    time: { start: 0, end: 10, kind: 'discrete' },
  };
  expect(outcomeOf(map, 'X', { times: [1, 10], curves: true })).toEqual({
    peak: 8,
    peakTime: 4,
    final: -10,
    curve: Float64Array.of(3.5, -10),
  });
  const { peak, peakTime } = outcomeOf(sketch({ X: 0 }, ['-> X: 1 - 2*delay(X, k)']), 'X', { to: 2 });
  expectNear(peak, 1.25);
  expectNear(peakTime, 1.5);
});
