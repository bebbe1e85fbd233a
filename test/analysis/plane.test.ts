import { expect, test } from 'vitest';
import { PRESETS } from '../../presets/index.ts';
import { Surface } from '../../src/analysis/plane/contours.ts';
import { phasePlane } from '../../src/analysis/plane/plane.ts';
import { modelFromJson } from '../../src/model/read.ts';

const preset = (id) => modelFromJson(PRESETS.find((one) => one.id === id).file);
const planeOf = (id, options) => phasePlane(preset(id), { set: {}, ...options });
const pointsOf = (segments) =>
  Array.from({ length: segments.length / 2 }, (_, i) => [segments[2 * i], segments[2 * i + 1]]);
const along = ([across, up]) => across.map((value, i) => [value, up[i]]);

test('SIR is reduced to its S–I plane, where I stops growing at S = N/R₀', () => {
  const { axes, ties, projection, field, trajectories, continuum } = planeOf('sir', {
    starts: [
      [600, 200],
      [900, 900],
    ],
  });
  expect([axes, ties, projection, continuum]).toEqual([
    ['S', 'I'],
    [{ state: 2, constant: 1000, weights: [-1, -1] }],
    undefined,
    true,
  ]);
  const upright = pointsOf(field.nullclines[1]).filter(([, I]) => I > 10);
  expect(upright.length).toBeGreaterThan(100);
  for (const [S] of upright) expect(S).toBeCloseTo(1000 / 3, 6);
  for (const {
    point: [S, I],
    change,
  } of field.arrows) {
    expect(S + I).toBeLessThanOrEqual(1000);
    expect(change).toEqual([expect.closeTo(-3e-4 * S * I, 9), expect.closeTo(3e-4 * S * I - 0.1 * I, 9)]);
  }
  // The second start has more people than there are.
  expect(trajectories).toHaveLength(2);
  for (const [S, I] of along(trajectories[1])) expect(S + I - (1000 / 3) * Math.log(S / 600)).toBeCloseTo(800, 3);
});

test.each([
  ['seir', undefined, { because: 'compartments', names: ['E'] }],
  ['sir', ['S', 'R'], undefined],
  ['ross-macdonald', undefined, undefined],
  ['sir', ['I', 'infection'], { because: 'quantities' }],
  ['sir-seasonal', undefined, { because: 'time' }],
  ['sir-lockdown', undefined, { because: 'time' }],
  ['hutchinson', undefined, { because: 'past' }],
  ['food-chain', undefined, { because: 'compartments', names: [expect.any(String)] }],
])('%s on the axes %j is a projection for the reason %j', (id, axes, projection) => {
  const plane = planeOf(id, { axes });
  expect(plane.projection).toEqual(projection);
  expect(plane.field === undefined).toBe(projection !== undefined);
});

test('a compartment that only collects does not make a projection', () => {
  const model = preset('lotka-volterra');
  const counted = {
    ...model,
    compartments: [...model.compartments, { name: 'D', initial: 0 }],
    flows: model.flows.with(2, { ...model.flows[2], to: 'D' }),
  };
  expect(phasePlane(counted, { set: {} }).projection).toBeUndefined();
});

test('SIS has a phase line with the logistic growth curve', () => {
  const { axes, growth, equilibria } = planeOf('sis');
  expect(axes).toEqual(['I']);
  for (const [I, change] of along(growth)) expect(change).toBeCloseTo(0.2 * I * (1 - (3 * I) / 2000), 9);
  expect(equilibria.map(({ point, stability }) => [Math.round(point[0]), stability]).sort()).toEqual([
    [0, 'unstable'],
    [667, 'stable'],
  ]);
});

const doubleWell = modelFromJson({
  flusso: 1,
  time: { start: 0, end: 10 },
  compartments: [
    { name: 'u', initial: 1.5, signed: true },
    { name: 'v', initial: 0, signed: true },
  ],
  flows: [
    { name: 'speed', to: 'u', rate: 'v' },
    { name: 'force', to: 'v', rate: 'u - u^3' },
  ],
});

test('the branches of a double well’s saddle lie on its level of energy, and run the right way', () => {
  const { branches } = phasePlane(doubleWell, { set: {} });
  expect(branches.map(({ stable }) => stable)).toEqual([false, false, true, true]);
  for (const { stable, path } of branches) {
    const points = along(path);
    for (const [u, v] of points) expect(v ** 2 / 2 - u ** 2 / 2 + u ** 4 / 4).toBeCloseTo(0, 6);
    expect(Math.max(...path[0].map(Math.abs))).toBeCloseTo(Math.SQRT2, 2);
    const [u, v] = stable ? points.at(-1) : points[0];
    expect(v / u).toBeCloseTo(stable ? -1 : 1, 6);
  }
});

test('level curves follow a formula, and a faulty one is reported without losing the plane', () => {
  const [throughStart] = phasePlane(doubleWell, { set: {}, level: 'u^2 + 4 v^2' }).levels.curves;
  expect(throughStart.length).toBeGreaterThan(400);
  for (const [u, v] of pointsOf(throughStart)) expect(u ** 2 + 4 * v ** 2).toBeCloseTo(2.25, 2);
  const faulty = phasePlane(doubleWell, { set: {}, level: 'w' });
  expect([faulty.levels.fault.code, faulty.branches.length]).toEqual(['unknown-name', 4]);
});

test('a pole or a jump is not taken for a zero', () => {
  const window = [
    [0, 1],
    [0, 1],
  ];
  expect(new Surface(window, ([u]) => 1 / (u - 0.4)).curveAt(0)).toHaveLength(0);
  expect(new Surface(window, ([u]) => Math.sign(u - 0.4)).curveAt(0)).toHaveLength(0);
  expect(new Surface(window, ([u]) => u - 0.4).curveAt(0).length).toBeGreaterThan(400);
});

test.each(PRESETS.filter(({ file }) => !file.space).map(({ id }) => id))(
  '%s has a plane or a line with its start in view',
  (id) => {
    const { window, trajectories, axes } = planeOf(id);
    axes.forEach((_, axis) => {
      const [[low, high], [start]] = [window[axis], trajectories[0][axis]];
      expect(low <= start && start <= high && Number.isFinite(high - low)).toBe(true);
    });
  },
);
