import { expect, test } from 'vitest';
import { sequence } from '../../src/analysis/sequence.ts';
import { bifurcate, type Model } from '../../src/index.ts';
import { presetModel } from '../presets/scenarios.ts';
import { expectNear, refusalOf, SIR, sketch } from '../run/sketch.ts';
import { expectPoints } from './bifurcations.ts';

const over = (model: Model, from: number, to: number, name = 'p') => bifurcate(model, { vary: { name, from, to } });
const parameters = { p: 1 };
const line = (rate: string, signed = true) => sketch({ x: 0.5 }, [`-> x: ${rate}`], { parameters, signed });
const plane = (x: string, y: string, signed = true) =>
  sketch({ x: 0.5, y: 0.3 }, [`-> x: ${x}`, `-> y: ${y}`], { parameters, signed });
const asMap = (model: Model): Model => ({ ...model, time: { ...model.time, kind: 'discrete' } });

test('a fold is one branch, stable on one side, in either direction of the range', () => {
  for (const diagram of [over(line('p - x^2'), -1, 1), over(line('p - x^2'), 2, -3)]) {
    expectPoints(diagram, [['fold', 0]]);
    expect(diagram.branches).toHaveLength(1);
    for (const { value, state, stability } of diagram.branches[0]!.points) {
      expect(state.x! ** 2).toBeCloseTo(value, 9);
      if (value > 1e-9) expect(stability).toBe(state.x! > 0 ? 'stable' : 'unstable');
    }
  }
});

test.each([1e-9, 1, 1e12])('a quota collapses a stock of size %d at rK/4', (K) => {
  const stock = sketch({ N: 0.9 * K }, [`-> N: 0.4*N*(1 - N/${K})`, 'N ->: p'], { parameters });
  expectPoints(over(stock, 0, 0.16 * K), [['fold', 0.1 * K]]);
});

test('thresholds are found in a range that is a million times wider', () => {
  const model = plane('x*(1 - x/p) - x*y/(1 + x)', 'x*y/(1 + x) - 0.5*y', false);
  expectPoints(over(model, 0, 1e6), [
    ['transcritical', 1],
    ['hopf', 3],
  ]);
});

test.each([true, false])('a pitchfork is named as one, with signed = %s', (signed) => {
  const diagram = over(line('(p - 1)*x - x^3', signed), 0, 2);
  expectPoints(diagram, [['transcritical', 1]]);
  expect(diagram.points[0]!.detail).toBe('pitchfork');
  expect(diagram.branches).toHaveLength(2);
  expect(diagram.branches.some(({ points }) => points.some(({ state }) => state.x! < 0))).toBe(signed);
});

test('an isolated loop is found and closed', () => {
  const diagram = over(line('1 - (x - 3)^2 - (p - 2)^2'), -2, 6);
  expectPoints(diagram, [
    ['fold', 1],
    ['fold', 3],
  ]);
  expect(diagram.branches).toHaveLength(1);
});

test('a backward bifurcation has its fold and its crossing', () => {
  expectPoints(over(line('x*(p - 1 + 0.2*x - x^2)', false), 0, 3), [
    ['fold', 0.99],
    ['transcritical', 1],
  ]);
});

test('two Hopf points closer than a step are both found', () => {
  const growth = '(1e-6 - (p - 1)^2 - x^2 - y^2)';
  expectPoints(over(plane(`${growth}*x - y`, `x + ${growth}*y`), 0, 3), [
    ['hopf', 0.999],
    ['hopf', 1.001],
  ]);
});

test('the cycle after a Hopf point has the radius of the normal form', () => {
  const { oscillations } = over(plane('(p - x^2 - y^2)*x - y', 'x + (p - x^2 - y^2)*y'), -1, 1);
  expect(oscillations).toHaveLength(1);
  expect(oscillations[0]!.ranges.length).toBeGreaterThan(10);
  for (const { value, low, high } of oscillations[0]!.ranges) {
    expect(high.x).toBeCloseTo(Math.sqrt(value), 2);
    expect(low.y).toBeCloseTo(-Math.sqrt(value), 2);
  }
});

test.each([
  ['a neutral saddle', plane('p*x + y', 'x - 0.1*y')],
  ['a branch that leaves for infinity', line('1 + (p - 1)*x')],
  ['a kink', line('p - 1 - max(x, 3*x)')],
  ['a corner where two branches end', line('p - 1 - abs(x)')],
  ['a pole in the rate', line('(1 - x)/(p - 1)')],
])('%s is no bifurcation', (_, model) => {
  const diagram = over(model, 0, 2);
  expectPoints(diagram, []);
  expect(diagram.branches.length).toBeGreaterThan(0);
});

test('Lorenz’s equations have a pitchfork, and one Hopf point for both wings', () => {
  const flows = ['-> x: 10*(y - x)', '-> y: x*(p - z) - y', '-> z: x*y - 8/3*z'];
  expectPoints(over(sketch({ x: 1, y: 1, z: 1 }, flows, { parameters, signed: true }), 0, 30), [
    ['transcritical', 1],
    ['hopf', 470 / 19],
  ]);
});

test('an Allee threshold crosses both other equilibria', () => {
  expectPoints(over(line('x*(x - p)*(1 - x/100)', false), -50, 150), [
    ['transcritical', 0],
    ['transcritical', 100],
  ]);
});

test('Mackey and Glass’s equation loses stability at the lag of its characteristic equation', () => {
  const [a, b] = [0.1, 0.4];
  const model = line('0.2*delay(x, p)/(1 + delay(x, p)^10) - 0.1*x', false);
  expectPoints(over(model, 1, 10), [['hopf', Math.acos(-a / b) / Math.sqrt(b * b - a * a)]]);
});

test('a rare disease in eight billion people has its threshold', () => {
  const flows = ['-> S: 8e9*4e-5', 'S -> E: p*S*I', 'E -> I: 0.2*E', 'I -> R: 0.1*I'];
  const deaths = ['S', 'E', 'I', 'R'].map((name) => `${name} ->: 4e-5*${name}`);
  const model = sketch({ S: 8e9, E: 0, I: 1, R: 0 }, [...flows, ...deaths], { parameters });
  expectPoints(over(model, 0, 1e-10), [['transcritical', (0.20004 * 0.10004) / 0.2 / 8e9]]);
});

test('a conversion that weighs a conserved total can be varied', () => {
  const flows = [{ name: 'uptake', from: 'x', to: { y: 'p' }, rate: '0.1*x*y - 2*y' }];
  const model = { ...sketch({ x: 10, y: 1 }, [], { parameters }), flows };
  expectPoints(over(model, 0.01, 1), [['transcritical', 0.1]]);
});

test('random competition models exchange stability where a species can just invade', () => {
  const next = sequence();
  for (let trial = 0; trial < 6; trial++) {
    const [K1, K2, back] = [10 ** (12 * next() - 4), 10 ** (12 * next() - 4), 0.1 + 2 * next()];
    const flows = [`-> x: x*(1 - (x + p*y)/${K1})`, `-> y: ${next()}*y*(1 - y/${K2} - ${back}*x/${K1})`];
    const model = sketch({ x: K1 / 3, y: K2 / 3 }, flows, { parameters });
    expectPoints(over(model, 0, (4 * K1) / K2), [['transcritical', K1 / K2]]);
  }
});

test('an angle has one fold, however many turns repeat it', () => {
  expectPoints(over(line('p - sin(x)'), 0, 2), [['fold', 1]]);
});

test('the tent map’s corner is no doubling', () => {
  expectPoints(over(asMap(line('p*min(x, 1 - x) - x', false)), 0.2, 1.9), [['transcritical', 1]]);
});

test('an initial value moves a conserved total', () => {
  const sis = sketch({ S: 99, I: 1 }, ['S -> I: 0.002*S*I', 'I -> S: 0.1*I']);
  expectPoints(over(sis, 0, 200, 'S'), [['transcritical', 49]]);
});

test('a continuum is left out, with a warning', () => {
  const diagram = over(SIR, 0, 1, 'beta');
  expectPoints(diagram, []);
  expect(diagram.diagnostics.map(({ code }) => code)).toEqual(['continuum']);
});

test('the delayed logistic map has a Neimark–Sacker point at 2', () => {
  for (const model of [line('p*x*(1 - delay(x, 1)) - x', false), plane('p*x*(1 - y) - x', 'x - y', false)]) {
    const diagram = over(asMap(model), 0.5, 2.2);
    expectPoints(diagram, [
      ['transcritical', 1],
      ['hopf', 2],
    ]);
    expect(diagram.points[1]!.detail).toBe('neimark-sacker');
  }
});

test('Hénon’s map doubles where its formulas say', () => {
  const b = 0.3;
  expectPoints(over(asMap(plane('1 - p*x^2 + y - x', `${b}*x - y`)), 0.1, 1), [
    ['period-doubling', 0.75 * (1 - b) ** 2],
    ['period-doubling', (1 - b) ** 2 + (1 + b) ** 2 / 4],
  ]);
});

test('the logistic map’s 2-cycle is one branch, on its closed form', () => {
  const cycles = over(presetModel('logistic-map'), 2, 3.4, 'A').branches.filter(({ period }) => period === 2);
  expect(cycles).toHaveLength(1);
  for (const { value, orbit } of cycles[0]!.points) expectNear(orbit![0]!.p! + orbit![1]!.p!, 1 + 1 / value);
});

test.each([
  ['bad-option', () => over(SIR, 1, 1, 'beta')],
  ['unknown-name', () => over(SIR, 0, 1, 'bta')],
  ['unsupported', () => over(line('p*sin(t) - x'), 0, 1)],
  ['unsupported', () => over(line('1 - memory(x, 1, p)'), 1, 3)],
  ['unsupported', () => over(asMap(line('1 - delay(x, p)')), 1, 3)],
  ['unsupported', () => over(presetModel('fisher'), 0, 1, 'D')],
])('what cannot be followed is refused as %s', (code, action) => {
  expect(refusalOf(action).map((diagnostic) => diagnostic.code)).toEqual([code]);
});

test('equal birth and death rates keep the population, unless one of them is varied', () => {
  const flows = ['S -> I: p*S*I', '-> S: b*(S + I)', 'S ->: d*S', 'I ->: d*I'];
  const model = sketch({ S: 9, I: 1 }, flows, { parameters: { p: 1, b: 2, d: 2 } });
  expectPoints(over(model, 0.05, 1), [['transcritical', 2 / 10]]);
  for (const { value, state } of over(model, 1, 3, 'b').branches.flatMap(({ points }) => points))
    expect((value - 2) * (state.S! + state.I!)).toBeCloseTo(0, 6);
});
