import { expect, test } from 'vitest';
import { dynamicsOf } from '../../src/analysis/dynamics.ts';
import { stabilityAt } from '../../src/analysis/stability.ts';
import { writtenJacobian } from '../../src/analysis/symbolic/jacobian.ts';
import { textOf } from '../../src/analysis/symbolic/text.ts';
import { expectNear, SIR, sketch } from '../run/sketch.ts';

const STEPS = { start: 0, end: 10, kind: 'discrete' };

const atOne = (rate, r, extras?) =>
  stabilityAt(dynamicsOf(sketch({ N: 1 }, [`-> N: ${rate}`], { parameters: { r }, ...extras })), [1]);

test.each([
  ['r*N*(1 - delay(N, 1))', Math.PI / 2, Math.PI / 2],
  ['r*N*(1 - delay(delay(N, 100), 200))', Math.PI / 600, Math.PI / 600],
  ['r*N*(1 - (delay(N, 1) + delay(N, 2))/2)', (2 * Math.PI) / 3 / Math.sqrt(3), Math.PI / 3],
  ['1 - N + r*(1 - delay(N, 2*pi/3/sqrt(3)))', 2, Math.sqrt(3)],
  ['r*N*(1 - memory(N, 1, 2))', 2, 1],
  ['r*N*(1 - delay(memory(N, 1, 1), pi/4))', Math.SQRT2, 1],
])('N′ = %s loses stability where the formula says', (rate, threshold, frequency) => {
  expect(atOne(rate, threshold * (1 - 1e-5)).stability).toBe('stable');
  expect(atOne(rate, threshold * (1 + 1e-5)).stability).toBe('unstable');
  const [re, im] = atOne(rate, threshold).eigenvalues[0];
  expectNear(re, 0, 1e-12);
  expectNear(im, frequency, 1e-10);
});

test('a lag of zero is none, and a long lag with weak feedback is stable', () => {
  expect(atOne('r*N*(1 - delay(N, 0))', 3).eigenvalues).toEqual([[-3, 0]]);
  for (const lag of [1e-14, 1e-7]) expectNear(atOne(`r*N*(delay(N, ${lag}) - 1)`, 3).eigenvalues[0][0], 3);
  expect(atOne('1 - N + r*(1 - delay(N, 60))', 0.95)).toMatchObject({ stability: 'stable', decided: true });
  expect(atOne('1 - N + r*(1 - delay(N, 60))', 1.05).stability).toBe('unstable');
  expect(atOne('r*N*(1 - delay(N, 1000))', 5).stability).toBe('unstable');
});

test('a map with a lag of k steps is stable up to 2 cos(kπ/(2k + 1))', () => {
  for (const k of [1, 2, 7]) {
    const threshold = 2 * Math.cos((k * Math.PI) / (2 * k + 1));
    const at = (share) => atOne(`r*N*(1 - delay(N, ${k}))`, share * threshold, { time: STEPS });
    expect([0.9999, 1, 1.0001].map((share) => at(share).stability)).toEqual(['stable', 'neutral', 'unstable']);
    expect(at(1).eigenvalues).toHaveLength(k + 1);
  }
});

test('rates far apart are all told from zero, and an infinite slope is not taken for none', () => {
  const stiff = sketch({ A: 1, B: 1 }, ['A -> B: 1e6*A', 'B -> A: 1e6*B', 'B ->: 1e-4*B']);
  expect(stabilityAt(dynamicsOf(stiff), [0, 0])).toMatchObject({ stability: 'stable', type: 'node' });
  const cusp = dynamicsOf(sketch({ N: 1 }, ['-> N: sqrt(N) - N']));
  expect(stabilityAt(cusp, [0])).toMatchObject({ stability: 'unstable', decided: false });
});

test('the written Jacobian is the textbook’s', () => {
  expect(writtenJacobian(dynamicsOf(SIR)).formulas.map((row) => row.map((entry) => textOf(entry)))).toEqual([
    ['-beta*I/N', '-beta*S/N', '0'],
    ['beta*I/N', 'beta*S/N - gamma', '0'],
    ['0', 'gamma', '0'],
  ]);
});

test.each([
  'r*A*(1 - A/3) - A^2*B/(1 + A^2)',
  'A*exp(r*(1 - A - B))',
  'A^r*log(B/A) + sqrt(A*B)',
  'min(A, r*B)*tanh(B) - (A > B ? A^3 : B)',
  'r*A*B/N - N^2',
])('the written Jacobian of %s agrees with differences', (rate) => {
  const model = sketch({ A: 1, B: 1 }, [`-> A: ${rate}`, 'B ->: B'], {
    parameters: { r: 0.7 },
    formulas: { N: 'A + B' },
  });
  const dynamics = dynamicsOf(model);
  const change = dynamics.evaluator('flow1');
  const y = [1.3, 2.1];
  for (const [j, entry] of writtenJacobian(dynamics).formulas[0].entries()) {
    const slope = (change(y.with(j, y[j] + 1e-5)) - change(y.with(j, y[j] - 1e-5))) / 2e-5;
    expectNear(dynamics.evaluator(textOf(entry))(y), slope);
    expectNear(dynamics.jacobian(y)[0][j], slope);
  }
});
