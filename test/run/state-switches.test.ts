import { describe, expect, it } from 'vitest';
import { simulate } from '../../src/index.ts';
import { expectEnd, expectNear, sketch } from './sketch.ts';

const DOSES = 'S -> V: if(S > 0, 50, 0)';

describe.each(['auto', 'rosenbrock'])('%s', (method) => {
  const until = (to: number) => ({ to, method });

  it('stops an outflow when its compartment is empty', () => {
    expectEnd(sketch({ S: 1000, V: 0 }, [DOSES]), until(30), { S: 0, V: 1000 }, 1e-10);
  });

  it('turns a corner', () => {
    expectEnd(sketch({ S: 1000 }, ['S ->: min(50, S)']), until(30), { S: 50 * Math.exp(-11) });
  });

  it('sees a crossing that is much shorter than a step', () => {
    const model = sketch({ x: 0, y: 0 }, ['-> x: 2*(5 - t)', '-> y: x > 25 - 1e-6']);
    expectEnd(model, until(9), { y: 0.002 });
  });

  it('sees a narrow peak in a function of the state', () => {
    const peak = (rate: string) => sketch({ x: 0, y: 1 }, ['-> x: 1', `-> y: ${rate}`]);
    expectEnd(peak('exp(-100*(x - 500)^2)'), until(1000), { y: 1 + Math.sqrt(Math.PI) / 10 });
    expectEnd(peak('1/(1 + (100*(x - 500))^4)'), until(1000), { y: 1 + Math.PI / Math.SQRT2 / 100 });
  });

  it('does not step across the pole of a steep saturation', () => {
    expectEnd(sketch({ S: 100, P: 0 }, ['S -> P: 10*S/(1e-6 + S)']), until(100), { S: 0, P: 100 });
  });

  it('passes on a small inflow, and reports the flow that results', () => {
    const wanted = { S: 0, V: 2000, flow2: 10, 'total(flow2)': 2000 };
    expectEnd(sketch({ S: 1000, V: 0 }, ['-> S: 10', DOSES]), until(100), wanted);
  });

  it('leaves a threshold when the inflow outgrows the outflow', () => {
    expectEnd(sketch({ S: 0, V: 0 }, ['-> S: t', DOSES]), until(100), { S: 1250, V: 3750 });
  });

  it('slides along several thresholds at once', () => {
    const model = sketch({ a: 1, b: 5, c: 0 }, ['-> a: 1', 'a -> b: 3*(a > 0)', 'b -> c: 4*(b > 0)']);
    expectEnd(model, until(10), { a: 0, b: 0, c: 16 });
  });

  it('follows a threshold that moves or jumps', () => {
    expectEnd(sketch({ x: 0 }, ['-> x: if(x < 2 + sin(t), 3, -3)']), until(100), { x: 2 + Math.sin(100) });
    expectEnd(sketch({ I: 50 }, ['-> I: 0.1*I', 'I ->: 100*(I > if(t < 50, 100, 200))']), until(100), { I: 200 });
  });

  it('holds an epidemic at the level that triggers a lockdown', () => {
    const model = sketch({ S: 9999, I: 1 }, ['S -> I: if(I > 100, 0.05, 0.3)*S*I/1e4', 'I ->: 0.1*I']);
    expectEnd(model, until(300), { I: 100, flow1: 10 });
  });

  it('slides with switches that use the threshold’s own', () => {
    const capped = sketch({ S: 0 }, ['-> S: 2', 'S ->: min(if(S > 0, if(t < 5, 9, 1), 0), 3)']);
    expectEnd(capped, until(10), { S: 5 });
    const floored = sketch({ S: 0.7, V: 0 }, ['-> S: 1', DOSES, 'S ->: floor(max(S, 0))']);
    expectEnd(floored, until(10), { V: 10.7 });
  });

  it('slides in a stiff model', () => {
    expectEnd(sketch({ S: 10, V: 0, W: 0 }, ['-> S: 10', DOSES, 'V -> W: 1e7*V']), until(100), { W: 1010 });
  });

  it('sticks under dry friction, and at a whole number', () => {
    expectEnd(sketch({ x: 1 }, ['-> x: 0.5*sin(t) - sign(x)'], { signed: true }), until(50), { x: 0 });
    expectEnd(sketch({ x: 0 }, ['-> x: 2.5 - floor(x)']), until(50), { x: 3 });
  });
});

it('is not held up by a comparison that only rounding decides', () => {
  const model = sketch({ S: 999, I: 1 }, ['S -> I: 0.3*S*I/min(1000, S + I)']);
  const { columns, statistics } = simulate(model, { times: [30] });
  expectNear(columns.I![0], 1000 / (1 + 999 * Math.exp(-9)));
  expect(statistics.steps).toBeLessThan(1000);
});

it('ends with an error where switches pile up in a finite time', () => {
  const model = sketch({ x: 1, v: 0 }, ['-> x: v', '-> v: -sign(x) - 0.5*sign(v)'], { signed: true });
  const { diagnostics } = simulate(model, { to: 50 });
  expect(diagnostics).toMatchObject([{ code: 'chattering', element: { name: 'flow2' } }]);
  // The first swing lasts 2 + 2/3, and each is 1/√3 of the one before.
  expectNear((diagnostics[0]!.values as { time: number }).time, 8 / 3 / (1 - 1 / Math.sqrt(3)), 1e-4);
});
