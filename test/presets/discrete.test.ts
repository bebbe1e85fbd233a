import { describe, expect, it } from 'vitest';
import { expectNear } from '../run/sketch.ts';
import { scenariosOf, timesBetween } from './scenarios.ts';

describe('italy-2008', () => {
  const scenarios = scenariosOf('italy-2008');

  it('gives 60,045,068 after a year, and 3,057,680,239 in the limit', () => {
    const rows = scenarios[0].run({ times: [2009, 202_008] });
    expect(rows.map(({ x }) => Math.round(x))).toEqual([60_045_068, 3_057_680_239]);
  });

  it.each(scenarios)('$name, is geometric about its limit', ({ given: { B, D, m }, end, run }) => {
    const x0 = 59_619_290;
    const limit = (m * x0) / (D - B);
    for (const { t, x } of run({ times: timesBetween(2008, end, 10) }))
      expectNear(x, limit + (x0 - limit) * (1 + (B - D) / x0) ** (t - 2008), 1e-9);
  });
});

it.each(scenariosOf('italy-varying'))(
  'italy-varying, $name, uses each year’s coefficients',
  ({ given, model, run }) => {
    function read(name: string, year: number): number {
      const { points } = model.tables.find((table) => table.name === name);
      const after = points.findIndex(([at]) => at > year);
      if (after < 0) return points.at(-1)[1];
      const [[x0, y0], [x1, y1]] = points.slice(after - 1);
      return y0 + ((y1 - y0) * (year - x0)) / (x1 - x0);
    }
    let wanted = given.x;
    for (const { t, x } of run()) {
      expectNear(x, wanted, 1e-12);
      wanted += (read('beta', t) - read('mu', t)) * wanted + given.k * read('m', t);
    }
  },
);

it.each(scenariosOf('italy-logistic'))('italy-logistic, $name, ends at 59,030,303', ({ run }) => {
  expect(Math.round(run({ times: [5000] })[0].x)).toBe(59_030_303);
});

/** The length of the cycle that a map ends on; none up to 32 counts as chaos. */
function periodOf({ run }, name: string, set = {}): number | 'chaos' {
  const late = run({ times: timesBetween(4000, 4064, 64), set }).map((row) => row[name]);
  const repeatsAfter = (steps: number) => late.slice(steps).every((value, i) => Math.abs(value - late[i]) < 1e-6);
  return timesBetween(1, 32, 31).find(repeatsAfter) ?? 'chaos';
}

const namedPeriod = (name: string) => (name.startsWith('Chaos') ? 'chaos' : Number(/Period (\d)/.exec(name)?.[1] ?? 1));

describe('logistic-map', () => {
  const regimes = scenariosOf('logistic-map').filter(({ name }) => name.includes('A ='));

  it.each(regimes)('$name', (scenario) => {
    const { name, given, run } = scenario;
    expect(periodOf(scenario, 'p')).toBe(namedPeriod(name));
    if (given.A < 3) expectNear(run({ times: [200] })[0].p, Math.max(0, 1 - 1 / given.A));
    const [one, other] = [0, 1e-4].map((nudge) => run({ set: { p: given.p + nudge } }));
    expect(one.some(({ p }, i) => Math.abs(p - other[i].p) > 0.3)).toBe(namedPeriod(name) === 'chaos');
  });

  it.each([
    [3, 1, 2],
    [1 + Math.sqrt(6), 2, 4],
    [3.5441, 4, 8],
    [3.5699, 16, 'chaos'],
    [1 + Math.sqrt(8), 'chaos', 3],
  ])('at A = %d goes from period %s to %s', (A, below, above) => {
    expect([-0.003, 0.003].map((step) => periodOf(regimes[0], 'p', { A: A + step }))).toEqual([below, above]);
  });
});

describe('ricker', () => {
  const scenarios = scenariosOf('ricker');

  it.each(scenarios)('$name', (scenario) => expect(periodOf(scenario, 'x')).toBe(namedPeriod(scenario.name)));

  it('leaves K for a cycle of 2 at r = 2', () => {
    expectNear(scenarios[0].run({ times: [4000], set: { r: 1.99 } })[0].x, scenarios[0].given.K);
    expect(periodOf(scenarios[0], 'x', { r: 2.01 })).toBe(2);
  });
});

it.each(scenariosOf('discrete-sir'))('discrete-sir, $name, keeps its total and spares some', ({ given, run }) => {
  const { beta, gamma } = given;
  const N = given.S + given.I + given.R;
  const rows = run({ to: 1000 });
  for (const { S, I, R } of rows) expectNear(S + I + R, N, 1e-12);
  const { S, I, R } = rows.at(-1);
  expectNear(I, 0);
  // Each day's survival 1 − βI/N lies between two exponentials, and the days' I add up to R/γ.
  const exposure = (beta * R) / (gamma * N);
  expect(S).toBeLessThan(given.S * Math.exp(-exposure));
  expect(S).toBeGreaterThan(given.S * Math.exp(-exposure / (1 - beta)));
});

describe.each(['discrete-sir-vital', 'discrete-sir-vaccination'])('%s', (id) => {
  it.each(scenariosOf(id))('$name, is endemic only while v < τ(R₀ − 1)', ({ given, run }) => {
    const { beta, gamma, tau, v = 0 } = given;
    const [N, R0] = [given.S + given.I + given.R, beta / (gamma + tau)];
    const [{ S, I }] = run({ times: [5000] });
    const margin = tau * (R0 - 1) - v;
    expectNear(S, margin > 0 ? N / R0 : (tau * N) / (tau + v));
    expectNear(I, Math.max(0, (N * margin) / beta));
  });
});
