import { describe, expect, it } from 'vitest';
import { simulate } from '../../src/index.ts';
import { expectEnd, expectNear, ROBERTSON, sketch } from './sketch.ts';

const { exp, sin, cos } = Math;

describe.each(['auto', 'rosenbrock'])('%s', (method) => {
  it('measures each compartment against its own size', () => {
    const model = sketch({ tiny: 1e-200, huge: 1e200 }, ['tiny ->: tiny', 'huge ->: 0.1*huge']);
    expectEnd(model, { to: 50, method }, { tiny: 1e-200 * exp(-50), huge: 1e200 * exp(-5) });
    expectEnd(sketch({ y: 1 }, ['y ->: 2*t*y']), { method }, { y: exp(-100) });
  });

  it.each([0, 2008, -30])('fills an empty chain from t = %d', (from) => {
    const model = sketch({ a: 0, b: 0, c: 0, d: 0 }, ['-> a: 1e-9', 'a -> b: a', 'b -> c: b', 'c -> d: c', 'd ->: d']);
    expectEnd(model, { from, to: from + 1, method }, { d: 1e-9 * (1 - (1 + 1 + 1 / 2 + 1 / 6) / Math.E) });
  });

  it('takes signed compartments through zero', () => {
    const model = sketch({ x: 0, v: 1 }, ['-> x: v', 'v ->: x'], { signed: true });
    expectEnd(model, { to: 100, method }, { x: sin(100), v: cos(100) });
  });

  it.each([
    [['-> y: sin(t)^2 + cos(t)^2 - 1']],
    [['-> y: 0.3', 'y ->: 0.1', 'y ->: 0.2']],
    [['-> y: 0.1*a + 0.2*a', 'y ->: 0.3*a', '-> a: a/50']],
  ])('does not chase rounding noise in %j', (flows) => {
    const { columns, diagnostics, statistics } = simulate(sketch({ y: 0, a: 1 }, flows), { to: 100, method });
    expect(diagnostics).toEqual([]);
    expectNear(columns.y!.at(-1), 0, 1e-12);
    expect(statistics.steps).toBeLessThan(500);
  });

  it('solves Robertson’s problem to 1e11', () => {
    // The reference solution of the Test Set for IVP Solvers (Mazzia and Magherini).
    expectEnd(ROBERTSON, { to: 1e11, method }, { A: 0.2083340149701255e-7, B: 0.8333360770334713e-13 });
  });

  it('keeps a fast exchange from blurring a slow loss', () => {
    const model = sketch({ A: 1, B: 0 }, ['A -> B: 1e12*A', 'B -> A: 1e12*B', 'B ->: 0.1*B']);
    expectEnd(model, { to: 100, method }, { A: exp(-5) / 2 });
  });

  it('is right between the steps of a stiff problem', () => {
    const { time, columns } = simulate(sketch({ y: 2 }, ['-> y: -1e6*(y - 2 - sin(t)) + cos(t)']), { method });
    time.forEach((t, i) => expectNear(columns.y![i], 2 + sin(t), 1e-7));
  });

  it.each(['sqrt(I)', 'I^0.5', 'I^0.3', 'sqrt(4*I/2)', 'min(sqrt(I), 1)'])('empties a compartment at %s', (rate) => {
    expectEnd(sketch({ I: 4, R: 0 }, [`I -> R: ${rate}`]), { to: 100, method }, { I: 0, R: 4, flow1: 0 });
  });

  it('gets past the moments when a square root’s inflow stops', () => {
    const { columns, diagnostics } = simulate(sketch({ y: 3 }, ['-> y: 1 + sin(t)', 'y ->: 50*sqrt(y)']), {
      times: [4.5 * Math.PI],
      method,
    });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    // The outflow keeps up with the inflow, which is then at its highest.
    expectNear(columns.y![0], (2 / 50) ** 2, 1e-5);
  });

  it('fills a compartment again under a square root', () => {
    expectEnd(sketch({ y: 4 }, ['y ->: sqrt(y)', '-> y: t > 10']), { to: 100, method }, { y: 1 });
  });
});

it.each(['euler', 'heun', 'rk4'])('lets %s overshoot zero under a square root', (method) => {
  const { columns, diagnostics } = simulate(sketch({ I: 4 }, ['I ->: sqrt(I)']), { method, step: 0.1 });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expectNear(columns.I!.at(-1), 0, 0.01);
});

it('integrates a running total that no compartment holds', () => {
  const model = sketch({ y: 1 }, ['-> y: 1 + sin(9*t)', 'y ->: 1 + sin(9*t)']);
  expectEnd(model, {}, { 'total(flow1)': 10 + (1 - cos(90)) / 9 });
});
