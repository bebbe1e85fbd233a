import { describe, expect, it } from 'vitest';
import { type Model, type RunOptions, simulate } from '../../src/index.ts';
import { expectNear, SIR, sketch } from './sketch.ts';

function only(model: Model, options: RunOptions = {}) {
  const { diagnostics, ...result } = simulate(model, options);
  expect(diagnostics).toHaveLength(1);
  const { code, element, values, message } = diagnostics[0]!;
  return { ...result, code, name: element?.name, message, at: (values as { time: number }).time };
}

describe('a blow-up', () => {
  it.each([
    ['y^2', 1],
    ['exp(y)', 1 / Math.E],
    ['1 + y^2', Math.PI / 4],
    ['1/(4.9 - t)', 4.9],
    ['tan(t)', Math.PI / 2],
    ['-1/y', 0.5],
  ])('of y′ = %s keeps the rows before %d, and no other', (rate, time) => {
    const found = only(sketch({ calm: 1, y: 1 }, [`-> y: ${rate}`]));
    expect(found).toMatchObject({ code: 'blow-up', name: 'y' });
    expectNear(found.at, time);
    expect(found.time).toHaveLength(Math.ceil(time / 0.05 - 1e-9));
  });

  it('is found when the run ends on it', () => {
    const found = only(sketch({ y: 1 }, ['-> y: y^2']), { times: [0, 0.5, 1] });
    expect([found.code, ...found.time]).toEqual(['blow-up', 0, 0.5]);
  });

  it.each(['auto', 'rk4'])('is an overflow too, under %s', (method) => {
    const found = only(sketch({ y: 1 }, ['-> y: y']), { to: 1000, points: 11, method });
    expect(found.code).toBe('blow-up');
    expect(found.time.at(-1)).toBe(700);
  });

  it('is not growth that is sudden but bounded', () => {
    const { columns, diagnostics } = simulate(sketch({ y: 1e-6 }, ['-> y: y^2 - y^3']), { to: 2e6 });
    expect(diagnostics).toEqual([]);
    expectNear(columns.y!.at(-1), 1);
  });
});

describe('not a number', () => {
  it.each([
    'max(0, sqrt(5 - t))',
    'min(sqrt(5 - t), 1)',
    'sqrt(5 - t) > 1',
    'if(sqrt(5 - t) > 9, 1, 2)',
    'sqrt(5 - t)^0',
  ])('is not hidden by %s', (rate) => {
    const found = only(sketch({ y: 1 }, ['-> y: 1', `-> y: ${rate}`]));
    expect(found).toMatchObject({ code: 'not-a-number', name: 'flow2' });
    expectNear(found.at, 5);
  });

  it('names the flow whose compartment is truly below zero', () => {
    const found = only(sketch({ y: 4 }, ['y ->: 1', 'y ->: sqrt(y)'], { signed: true }));
    expect(found).toMatchObject({ code: 'not-a-number', name: 'flow2' });
    expectNear(found.at, 4 - 2 * Math.log(3), 1e-5);
  });

  it('names the formula in which it arises', () => {
    const found = only(sketch({ S: 0 }, ['S ->: 2*share'], { formulas: { share: 'S/S' } }));
    expect(found.message).toContain('a division by zero in "share"');
  });

  it('names an initial value', () => {
    expect(only(sketch({ a: 'b', b: 'log(0)' }, []))).toMatchObject({ code: 'not-a-number', name: 'b' });
  });

  it('does not stop a run from a formula that no flow uses', () => {
    const model = sketch({ y: 1 }, ['-> y: 1'], { formulas: { idle: 'sqrt(5 - y)' } });
    expect(simulate(model).diagnostics).toEqual([]);
    const { diagnostics, columns } = simulate(model, { columns: ['idle'], times: [0, 10] });
    expect([...columns.idle!]).toEqual([2, NaN]);
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'not-a-number', element: { name: 'idle' } }]);
  });
});

describe('a negative compartment', () => {
  it.each([
    [1000, ['y ->: 50'], 20],
    [24, ['-> y: 2*(t - 5)'], 4],
    [10, ['y ->: y > 0', 'y ->: t > 50'], 50],
    [0, ['y ->: 1'], 0],
    [-1, [], 0],
  ])('from %d under %j is reported with the time it crosses', (y, flows, time) => {
    const found = only(sketch({ y }, flows), { times: [100] });
    expect(found).toMatchObject({ code: 'negative-compartment', name: 'y' });
    expectNear(found.at, time);
  });

  it('is not one that is signed, or only touches zero', () => {
    expect(simulate(sketch({ y: 1 }, ['y ->: 1'], { signed: true })).diagnostics).toEqual([]);
    expect(simulate(sketch({ y: 2 }, ['y ->: sin(t)']), { to: 100 }).diagnostics).toEqual([]);
  });

  it('may be the doing of a fixed step', () => {
    expect(only(sketch({ y: 1 }, ['y ->: 2*y']), { method: 'euler', step: 1 }).message).toContain('fixed step of 1');
  });
});

describe('a vanishing population', () => {
  const dip = (depth: number) => sketch({ y: 1 }, [`-> y: if(t < ${depth}, -1, 1)*y`]);

  it('is followed all the way down and up, and reported', () => {
    const found = only(dip(200), { to: 400 });
    expect(found).toMatchObject({ code: 'vanishing-population', name: 'y', at: 200 });
    expectNear(found.columns.y!.at(-1), 1, 1e-5);
  });

  it('is reported when it has been lost to underflow', () => {
    expect(only(dip(1000), { to: 2000 }).code).toBe('vanishing-population');
  });

  it('is not a shallower dip, nor a decline for good', () => {
    expect(simulate(dip(25), { to: 50 }).diagnostics).toEqual([]);
    expect(simulate(SIR, { to: 1e5 }).diagnostics).toEqual([]);
  });
});

it('ends a run that would take too many steps', () => {
  const found = only(sketch({ y: 1 }, ['y ->: 1e9*(y - 2 - t)']), { method: 'dopri5' });
  expect(found.code).toBe('too-large');
  expect(found.time).toHaveLength(1);
});
