import { expect, it } from 'vitest';
import type { OutcomeName } from '../../src/analysis/sensitivity/outcome.ts';
import { rankInputs } from '../../src/analysis/sensitivity/sensitivity.ts';
import { finish } from '../../src/chance/task.ts';
import type { Model } from '../../src/model/model.ts';
import { expectNear, refusalOf, SIR, sketch } from '../run/sketch.ts';

const MALTHUS = sketch({ N: 5 }, ['-> N: b*N', 'N ->: d*N'], { parameters: { b: 0.5, d: 0.2, idle: 3 } });
const STEPS = { start: 0, end: 10, kind: 'discrete' } as const;

function rank(model: Model, column: string, outcome: OutcomeName, set = {}) {
  const result = finish(rankInputs(model, { column, outcome, set }));
  const of = (name: string) => result.effects.find((effect) => effect.name === name)!;
  return { ...result, of, slope: (name: string) => of(name).elasticity as number };
}

it('ranks the inputs of Malthus by bt, −dt and 1', () => {
  const { effects, value, of } = rank(MALTHUS, 'N', 'final');
  expect(effects.map(({ name }) => name)).toEqual(['b', 'd', 'N', 'idle']);
  [5, -2, 1, 0].forEach((wanted, i) => expectNear(effects[i]!.elasticity as number, wanted, 1e-5));
  expectNear(of('b').change / value, Math.expm1(0.5));
});

it('follows a steep growth and a deep decline', () => {
  expectNear(rank(MALTHUS, 'N', 'final', { b: 20 }).slope('b'), 200, 1e-4);
  expectNear(rank(MALTHUS, 'N', 'final', { d: 6 }).slope('d'), -60, 1e-4);
});

it('agrees with the formula for the peak of an epidemic', () => {
  const { value, slope, of } = rank({ ...SIR, time: { start: 0, end: 200 } }, 'I', 'peak');
  const threshold = 1000 / 3;
  const peak = 1000 - threshold * (1 + Math.log(999 / threshold));
  expectNear(value, peak);
  expectNear(slope('beta'), (threshold * Math.log(999 / threshold)) / peak, 1e-5);
  expectNear(slope('gamma'), -slope('beta'), 1e-5);
  expect(of('R')).toMatchObject({ elasticity: 'zero', raised: 0.1 });
});

it('counts the time of a peak from the start', () => {
  const chain = sketch({ A: 1, B: 0 }, ['A -> B: k*A', 'B ->: k*B'], { parameters: { k: 0.4 } });
  const { value, slope } = rank({ ...chain, time: { start: 2000, end: 2010 } }, 'B', 'peakTime');
  expectNear(value, 2.5);
  expectNear(slope('k'), -1, 1e-3);
  expect(Math.abs(slope('A'))).toBeLessThan(1e-3);
  expect(rank(chain, 'A', 'peak').edge).toBe('start');
});

it('takes means of compartments, of rates that jump, of totals and over steps', () => {
  const { value, slope } = rank(MALTHUS, 'N', 'mean');
  expectNear(value, (5 * Math.expm1(3)) / 3);
  expectNear(slope('b'), 5 * (Math.exp(3) / Math.expm1(3) - 1 / 3), 1e-5);
  const tap = sketch({ N: 0 }, ['-> N: if(t < T, 1, 0)'], { parameters: { T: 4 } });
  expectNear(rank(tap, 'flow1', 'mean').slope('T'), 1, 1e-5);
  expectNear(rank(tap, 'total(flow1)', 'mean').value, 3.2);
  expectNear(rank({ ...MALTHUS, time: STEPS }, 'N', 'mean').value, (5 * (1.3 ** 11 - 1)) / 0.3 / 11);
});

it('gives absolute changes of an outcome that is zero', () => {
  const wave = sketch({ x: 0 }, ['-> x: w*cos(w*t)'], { parameters: { w: Math.PI / 5 }, signed: true });
  const { isZero, slope } = rank(wave, 'x', 'final');
  expect(isZero).toBe(true);
  expectNear(slope('w'), 2 * Math.PI, 1e-4);
  const spared = rank(SIR, 'I', 'peak', { I: 0 });
  expect([spared.isZero, spared.slope('beta'), spared.of('I').change > 0.1]).toEqual([true, 0, true]);
});

it('signs the effect on a negative outcome by whether it rises', () => {
  const debt = sketch({ x: 0 }, ['x ->: k'], { parameters: { k: 2 }, signed: true });
  expectNear(rank(debt, 'x', 'final').slope('k'), -1);
});

it('gives no slope at a corner, at a jump or in chaos', () => {
  const model = (rate: string) => sketch({ N: 1 }, [`-> N: ${rate}`], { parameters: { k: 1 } });
  expect(rank(model('max(k, 1)'), 'N', 'final').slope('k')).toBe('rough');
  expect(rank(model('if(k > 1, 2, 1)'), 'N', 'final').slope('k')).toBe('rough');
  const chaos = sketch({ x: 0.2 }, ['-> x: r*x*(1 - x) - x'], { parameters: { r: 3.9 } });
  expect(rank({ ...chaos, time: { ...STEPS, end: 100 } }, 'x', 'final').slope('r')).toBe('rough');
});

it('does not take a sharp turning point for a corner', () => {
  const wave = sketch({ x: 2 }, ['-> x: -w*sin(w*t)'], { parameters: { w: Math.PI } });
  expectNear(rank(wave, 'x', 'final').slope('w'), 0, 1e-3);
});

it('reports the runs that fail', () => {
  const explosive = sketch({ N: 1 }, ['-> N: k*N^2'], { parameters: { k: 0.095 } });
  const { of, slope } = rank(explosive, 'N', 'final');
  expectNear(slope('k'), 19, 1e-3);
  expect([of('k').change, of('k').trouble?.code]).toEqual([NaN, 'blow-up']);
  expect(rank(explosive, 'N', 'final', { k: 1 })).toMatchObject({ effects: [], diagnostics: [{ code: 'blow-up' }] });
  expect(rank(sketch({ N: 1 }, ['-> N: sqrt(1 - k)'], { parameters: { k: 1 } }), 'N', 'final').slope('k')).toBe(
    'fails',
  );
});

it('refuses space', () => {
  const spread = { ...MALTHUS, space: { start: 0, end: 1, cells: 10 } };
  expect(refusalOf(() => rank(spread, 'N', 'final'))[0]!.code).toBe('unsupported');
});
