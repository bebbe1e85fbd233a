import fc from 'fast-check';
import { lusolve } from 'mathjs';
import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze.ts';
import { dynamicsOf } from '../../src/analysis/dynamics.ts';
import { equilibriaOf } from '../../src/analysis/equilibria.ts';
import { modelFromJson } from '../../src/model/read.ts';
import { expectNear, refusalOf, ROBERTSON, SIR, sketch } from '../run/sketch.ts';

const search = (model, set?) => equilibriaOf(dynamicsOf(model, set));

function expectStates(model, wanted: number[][], tolerance = 1e-7) {
  const { equilibria, continuum, mayBeIncomplete } = search(model);
  const isNear = (y, state) => state.every((value, i) => Math.abs(y[i] - value) <= tolerance * Math.abs(value));
  const missing = wanted.filter((state) => !equilibria.some(({ y }) => isNear(y, state)));
  const extra = equilibria.filter(({ y }) => !wanted.some((state) => isNear(y, state))).map(({ y }) => [...y]);
  expect({ missing, extra, count: equilibria.length, continuum, mayBeIncomplete }).toEqual({
    missing: [],
    extra: [],
    count: wanted.length,
    continuum: false,
    mayBeIncomplete: false,
  });
}

test.each([
  ['N*(N/1e-6 - 1)*(1 - N/1e12)', [0, 1e-6, 1e12]],
  ['(N - 1)*(N - 1.001)*(1.002 - N)', [1, 1.001, 1.002]],
  ['0.4*N*(1 - N/1000) - 100', [500]],
  ['0.4*N*(1 - N/1000) - 100.001', []],
  ['-(N - 3)^3', [3]],
  ['-N^2', [0]],
  ['N*log(500/N)', [500]],
  ['sqrt(N) - N/10', [0, 100]],
  ['1/(N - 2)', []],
  ['(N - 5)/(N - 2)', [5]],
  ['N*exp(-N)', [0]],
  ['1 - N/(1 + N)', []],
  ['1 - tanh(N)', []],
  ['N > 4 ? -1 : 1', []],
  ['N*(1 - N/100) - min(N/2, 30)', [0, 50]],
  ['N + 3', []],
])('N′ = %s', (rate, roots) => {
  expectStates(
    sketch({ N: 7 }, [`-> N: ${rate}`]),
    roots.map((root) => [root]),
    1e-6,
  );
});

test('random competition has the equilibria of linear algebra, at any scale', () => {
  const entry = fc.integer({ min: 1, max: 1_000_000 });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 5 }), entry, (n, seed) => {
      let state = seed;
      const next = () => (state = (state * 16_807 + 12_345) % 2_147_483_647) / 2_147_483_647;
      const all = Array.from({ length: n }, (_, i) => i);
      const sizes = all.map(() => 10 ** (18 * next() - 6));
      const a = all.map((i) => all.map((j) => (i === j ? 1 : 1.6 * next())));
      const crowding = (i) => all.map((j) => `${a[i][j] / sizes[j]}*N${j}`).join(' - ');
      const model = sketch(
        Object.fromEntries(all.map((i) => [`N${i}`, 1])),
        all.map((i) => `-> N${i}: ${0.1 + next()}*N${i}*(1 - ${crowding(i)})`),
      );
      const wanted = Array.from({ length: 2 ** n }, (_, mask) => {
        const rows = all.map((i) => all.map((j) => (mask & (1 << i) ? a[i][j] : Number(i === j))));
        const shares = lusolve(
          rows,
          all.map((i) => (mask >> i) & 1),
        ).flat();
        return all.map((i) => (mask & (1 << i) ? shares[i] * sizes[i] : 0));
      });
      expectStates(
        model,
        wanted.filter((y) => y.every((value) => value >= 0)),
      );
    }),
    { seed: 7, numRuns: 25 },
  );
});

test('several equilibria inside one face, with signs', () => {
  const axis = [-2, 0, 2];
  expectStates(
    sketch({ u: 1, v: 1 }, ['-> u: (u + v)*(4 - (u + v)^2)', '-> v: (u - v)*(4 - (u - v)^2)'], { signed: true }),
    axis.flatMap((sum) => axis.map((gap) => [(sum + gap) / 2, (sum - gap) / 2])),
  );
  const r = Math.sqrt(72);
  expectStates(
    sketch({ a: 1, b: 1, c: 1 }, ['-> a: 10*(b - a)', '-> b: a*(28 - c) - b', '-> c: a*b - 8*c/3'], { signed: true }),
    [
      [0, 0, 0],
      [r, r, 27],
      [-r, -r, 27],
    ],
  );
});

test('a toggle switch has two stable states and a saddle', () => {
  const model = sketch({ u: 1, v: 1 }, ['-> u: 10/(1 + v^2) - u', '-> v: 10/(1 + u^2) - v']);
  const [low, high] = [5 - Math.sqrt(24), 5 + Math.sqrt(24)];
  expectStates(model, [
    [low, high],
    [2, 2],
    [high, low],
  ]);
  expect(search(model).equilibria.map(({ type }) => type)).toEqual(['node', 'saddle', 'node']);
});

test('a rare endemic state in a huge population, and no 0/0 at the origin', () => {
  const [N, beta, sigma, gamma, mu] = [8e9, 1.5, 0.125, 0.2, 4e-5];
  const deaths = ['S', 'E', 'I', 'R'].map((name) => `${name} ->: ${mu}*${name}`);
  const flows = [`S -> E: ${beta}*S*I/N`, `E -> I: ${sigma}*E`, `I -> R: ${gamma}*I`, ...deaths];
  const S = (N * (sigma + mu) * (gamma + mu)) / (beta * sigma);
  const E = (mu * (N - S)) / (sigma + mu);
  const I = (sigma * E) / (gamma + mu);
  for (const births of [`${mu}*N`, `${mu * N}`])
    expectStates(
      sketch({ S: N - 1, E: 0, I: 1, R: 0 }, [...flows, `-> S: ${births}`], { formulas: { N: 'S + E + I + R' } }),
      [
        [N, 0, 0, 0],
        [S, E, I, (gamma * I) / mu],
      ],
    );
});

test('at a threshold the two equilibria are one, and undecided', () => {
  const sis = sketch({ S: 999, I: 1 }, ['S -> I: 0.1*S*I/(S + I)', 'I -> S: 0.1*I']);
  expect(search(sis).equilibria).toMatchObject([{ state: { S: 1000, I: 0 }, stability: 'neutral', decided: false }]);
  const fold = sketch({ N: 900 }, ['-> N: 0.4*N*(1 - N/1000)', 'N ->: 100']);
  expect(search(fold).equilibria).toMatchObject([{ type: 'degenerate', decided: false }]);
});

test('a continuum is said, and given by its ends', () => {
  const { equilibria, continuum } = search(SIR);
  expect(continuum).toBe(true);
  expect(equilibria.map(({ y }) => [...y])).toEqual([
    [1000, 0, 0],
    [0, 0, 1000],
  ]);
  expect(search(sketch({ A: 1, B: 2 }, ['-> A: A*(1 - A - B)', '-> B: 2*B*(1 - A - B)'])).continuum).toBe(true);
  expect(search(ROBERTSON).equilibria.map(({ y }) => [...y])).toEqual([[0, 0, 1]]);
});

test('endless equilibria and large models end the search, which says so', () => {
  expect(search(sketch({ N: 1 }, ['-> N: sin(N)'])).mayBeIncomplete).toBe(true);
  const names = Array.from({ length: 40 }, (_, i) => `N${i}`);
  const flows = names.map((name) => `-> ${name}: ${name}*(1 - ${name})`);
  const { equilibria, mayBeIncomplete } = search(sketch(Object.fromEntries(names.map((name) => [name, 0.5])), flows));
  expect(mayBeIncomplete).toBe(true);
  expect(equilibria.filter(({ stability }) => stability === 'stable')).toHaveLength(1);
});

test('totals are weighted by the multipliers, and follow their values', () => {
  const model = modelFromJson({
    flusso: 1,
    compartments: [
      { name: 'A', initial: 3 },
      { name: 'B', initial: 0 },
    ],
    parameters: [{ name: 'k', value: 2 }],
    flows: [
      { name: 'join', from: { A: 'k' }, to: 'B', rate: 'A^2' },
      { name: 'part', from: 'B', to: { A: 'k' }, rate: 'B' },
    ],
  });
  const dynamics = dynamicsOf(model);
  expect(dynamics.conserved).toEqual([[1, 2]]);
  expectStates(model, [[1, 1]]);
  expectNear(search(model).equilibria[0].eigenvalues[0][0], -5);
  dynamics.setValue('k', 3);
  expect(dynamics.conserved).toEqual([[1, 3]]);
});

test('flows that cancel conserve a total, and flows that only seem to do not', () => {
  const totalsOf = (flows, extras?) => dynamicsOf(sketch({ A: 1, B: 1 }, flows, extras)).conserved;
  expect(totalsOf(['-> A: -A*B', '-> B: A*B/2'])).toEqual([[1, 2]]);
  expect(totalsOf(['A -> B: A', 'B ->: B > 1e14 ? 1 : 0'])).toEqual([]);
  expect(totalsOf(['A -> B: A', '-> A: A', 'A ->: delay(A, 1)'])).toEqual([]);
  const time = { start: 0, end: 5, kind: 'discrete' };
  expect(totalsOf(['A -> B: A/2'], { time, keys: { B: { carryOver: false } } })).toEqual([]);
  expect(
    totalsOf(['-> A: B', '-> B: A'], { time, keys: { A: { carryOver: false }, B: { carryOver: false } } }),
  ).toEqual([[1, 1]]);
});

test('flows that are merely in proportion add no total, and equal birth and death rates do', () => {
  const fatal = sketch({ S: 9, I: 1, R: 0, D: 0 }, ['S -> I: S*I', 'I -> R: 0.1*I', 'I -> D: 0.01*I']);
  expect(analyze(fatal).conserved).toEqual([{ S: 1, I: 1, R: 1, D: 1 }]);
  const vital = sketch({ S: 9, I: 1 }, ['S -> I: S*I', '-> S: b*(S + I)', 'S ->: d*S', 'I ->: d*I'], {
    parameters: { b: 2, d: 2 },
  });
  expect(analyze(vital).equilibria.map(({ state }) => state)).toEqual([
    { S: 10, I: 0 },
    { S: 2, I: 8 },
  ]);
  expect(analyze(vital, { set: { b: 3 } }).conserved).toEqual([]);
});

test('a population that only the present values keep constant is conserved', () => {
  const flows = ['S -> I: S*I', '-> S: (S + I)/life', 'S ->: d*S', 'I ->: (d + alpha)*I'];
  const model = sketch({ S: 9, I: 1 }, flows, { parameters: { life: 0.5, d: 2, alpha: 0 } });
  expect(analyze(model).equilibria).toMatchObject([
    { state: { S: 10, I: 0 }, stability: 'unstable' },
    { state: { S: 2, I: 8 }, stability: 'stable' },
  ]);
  expect(analyze(model, { set: { alpha: 0.1 } }).conserved).toEqual([]);
});

test('unused formulas are ignored; time and events are noted; space is refused', () => {
  const codesOf = (rate, extras?) =>
    analyze(sketch({ N: 1 }, [`-> N: ${rate}`], extras)).diagnostics.map((it) => it.code);
  expect(codesOf('1 - N', { formulas: { Q: 't*log(N - 5) + delay(N, 1)' } })).toEqual([]);
  expect(codesOf('1 + sin(t) - N')).toEqual(['time-dependent']);
  expect(codesOf('1 - N', { events: [{ name: 'cull', at: 1, set: { N: 0 } }] })).toEqual(['events-ignored']);
  const spread = sketch({ N: 1 }, [], { space: { start: 0, end: 1, cells: 5 } });
  expect(refusalOf(() => analyze(spread))).toMatchObject([{ code: 'unsupported' }]);
});
