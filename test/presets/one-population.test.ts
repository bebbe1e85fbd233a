import { describe, expect, it } from 'vitest';
import { expectNear } from '../run/sketch.ts';
import { integral, logistic, rootOf, scenariosOf, timesBetween } from './scenarios.ts';

it.each(scenariosOf<'N' | 'beta' | 'mu'>('malthus'))('malthus, $name, is exponential', ({ given, run }) => {
  for (const { t, N } of run()) expectNear(N, given.N * Math.exp((given.beta - given.mu) * t));
});

it.each(scenariosOf<'N' | 'r' | 'K'>('verhulst'))('verhulst, $name, is logistic and nears K', ({ given, run }) => {
  const rows = run();
  for (const { t, N } of rows) expectNear(N, logistic(given.N, given.r, given.K, t));
  expectNear(rows.at(-1)!.N, given.K, 0.01);
});

it.each(scenariosOf('balance'))('balance, $name, adds up its flows', ({ given: { N, B, I, D, E }, run }) => {
  for (const row of run()) expectNear(row.N, N + (B + I - D - E) * row.t);
});

it.each(scenariosOf('malthus-immigration'))(
  'malthus-immigration, $name, is exponential about −m/ε',
  ({ given, run }) => {
    const { N, m, epsilon } = given;
    for (const row of run()) expectNear(row.N, (N + m / epsilon) * Math.exp(epsilon * row.t) - m / epsilon);
  },
);

/** The integral from 0 to t of mean + A·sin(2πt/T). */
const accumulated = (mean: number, { A, T }: Record<string, number>, t: number) =>
  mean * t + ((A * T) / (2 * Math.PI)) * (1 - Math.cos((2 * Math.PI * t) / T));

it.each(scenariosOf('malthus-seasonal'))('malthus-seasonal, $name, grows at its mean rate', ({ given, run }) => {
  const { N0, epsilon0, T } = given;
  for (const { t, N } of run()) expectNear(N, N0 * Math.exp(accumulated(epsilon0, given, t)));
  for (const { t, N, M } of run({ times: timesBetween(0, 5 * T, 5), columns: ['N', 'M'] }))
    for (const value of [N, M]) expectNear(value, N0 * Math.exp(epsilon0 * t));
});

it.each(scenariosOf('malthus-seasonal-immigration'))(
  'malthus-seasonal-immigration, $name, ends on the one periodic solution',
  ({ given, run }) => {
    const { epsilon0, m0, b, T } = given;
    const growth = (from: number, to: number) =>
      Math.exp(accumulated(epsilon0, given, to) - accumulated(epsilon0, given, from));
    const periodic = (t: number) =>
      integral((s) => m0 * (1 + b * Math.cos((2 * Math.PI * s) / T)) * growth(s, t), t - T, t) / (1 - growth(0, T));
    for (const { t, N } of run({ times: timesBetween(40, 40 + T, 8) })) expectNear(N, periodic(t));
  },
);

it.each(scenariosOf('verhulst-seasonal'))('verhulst-seasonal, $name, is logistic in ∫r', ({ given, run }) => {
  for (const { t, N } of run()) expectNear(N, logistic(given.N, 1, given.K, accumulated(given.r0, given, t)));
});

it.each(scenariosOf('generalist-predator'))(
  'generalist-predator, $name, ends at K(1 − aP/r) or 0',
  ({ given, run }) => {
    const { r, K, a, P } = given;
    expectNear(run({ to: 200 }).at(-1)!.N, Math.max(0, K * (1 - (a * P) / r)));
  },
);

describe('budworm', () => {
  const scenarios = scenariosOf('budworm');
  const { K, b, h } = scenarios[0]!.given;
  /** The growth rate at which N is an equilibrium. Its turning points are the folds. */
  const rateFor = (N: number) => (b * N) / ((h ** 2 + N ** 2) * (1 - N / K));
  const turning = (N: number) => 2 * N ** 3 - K * N ** 2 + K * h ** 2;
  const [refugeEnds, outbreakEnds] = [rootOf(turning, 0, K / 3), rootOf(turning, K / 3, K)];
  const [upperFold, lowerFold] = [rateFor(refugeEnds), rateFor(outbreakEnds)];

  it.each(scenarios)('$name, ends on the branch that its start and r choose', ({ given: { r, N }, run }) => {
    const balance = (low: number, high: number) => rootOf((size) => rateFor(size) - r, low, high);
    const breaksOut = r > upperFold || (r > lowerFold && N > balance(refugeEnds, outbreakEnds));
    expectNear(run({ to: 1000 }).at(-1)!.N, breaksOut ? balance(outbreakEnds, K) : balance(0, refugeEnds));
  });

  it('jumps up at one fold and down at the other, where its description says', () => {
    expect([lowerFold, upperFold].map((r) => r.toFixed(3))).toEqual(['0.384', '0.560']);
    let N = 0.5;
    const outbreaks = [upperFold - 0.002, upperFold + 0.002, lowerFold + 0.002, lowerFold - 0.002].map((r) => {
      N = scenarios[0]!.run({ to: 3000, set: { r, N } }).at(-1)!.N;
      return N > outbreakEnds;
    });
    expect(outbreaks).toEqual([false, true, true, false]);
  });
});
