import { describe, expect, it } from 'vitest';
import { expectNear } from '../run/sketch.ts';
import { highest, logistic, scenariosOf } from './scenarios.ts';

type Name = 'S' | 'E' | 'I' | 'R' | 'beta' | 'gamma';

/** The fixed point of S = S₀·exp(−R₀(N − S)/N), for a population with nobody immune at the start. */
function neverInfected({ S, I, beta, gamma }: Record<Name, number>): number {
  let left = 0;
  for (let i = 0; i < 1000; i++) left = S * Math.exp((-(beta / gamma) * (S + I - left)) / (S + I));
  return left;
}

describe.each(scenariosOf<Name>('sir'))('sir, $name', ({ given, end, run }) => {
  const threshold = ((given.S + given.I + given.R) * given.gamma) / given.beta;
  const invariant = ({ S, I }: typeof given) => S + I - threshold * Math.log(S);

  it('keeps S + I − (N/R₀)·ln S', () => {
    for (const row of run()) expectNear(invariant(row), invariant(given));
  });

  it('peaks where S = N/R₀, or at once if S starts below that', () => {
    expectNear(highest(run({ points: 20_001 }), ({ I }) => I).S, Math.min(threshold, given.S), 2e-3);
  });

  it('ends at the final size', () => expectNear(run({ to: 20 * end }).at(-1)!.S, neverInfected(given)));
});

it('the fast outbreak peaks at I = 0.533391 when t = 0.183984', () => {
  const { run } = scenariosOf<Name>('sir').find(({ given }) => given.beta === 41.58)!;
  const peak = highest(run({ to: 0.2, points: 50_001 }), ({ I }) => I);
  expectNear(peak.I, 0.533391, 2e-6);
  expectNear(peak.t, 0.183984, 3e-5);
});

it.each(scenariosOf<Name>('sis'))('sis, $name, is logistic in I', ({ given: { S, I, beta, gamma }, run }) => {
  for (const row of run()) expectNear(row.I, logistic(I, beta - gamma, (S + I) * (1 - gamma / beta), row.t));
});

it.each(scenariosOf<Name>('seir'))('seir, $name, reaches as many as SIR, later', ({ given, end, run }) => {
  expectNear(run({ to: 10 * end }).at(-1)!.S, neverInfected(given));
  const { S, I, beta, gamma } = given;
  const without = highest(scenariosOf<Name>('sir')[0]!.run({ set: { S, I, beta, gamma } }), (row) => row.I);
  const peak = highest(run(), (row) => row.I);
  expect(peak.t).toBeGreaterThan(without.t);
  expect(peak.I).toBeLessThan(without.I);
});

it.each(scenariosOf('sir-scaled'))('sir-scaled, $name, breaks out only below herd immunity', ({ given, run }) => {
  const { R0, v, w } = given;
  const u = 1 - v - w;
  const peak = w > 1 - 1 / R0 ? v : v + u - (1 + Math.log(R0 * u)) / R0;
  expectNear(highest(run({ points: 5001 }), (row) => row.v).v, peak, 1e-5);
});

it.each(scenariosOf('sir-lockdown'))(
  'sir-lockdown, $name, is three SIR epidemics end to end',
  ({ given, end, run }) => {
    const { beta, gamma, q, t1, t2 } = given;
    const rows = run({ times: [0, t1, t2, end] });
    [beta, beta * (1 - q), beta].forEach((transmission, i) => {
      const invariant = ({ S, I }: typeof given) =>
        S + I - (((given.S + given.I) * gamma) / transmission) * Math.log(S);
      expectNear(invariant(rows[i + 1]), invariant(rows[i]));
    });
  },
);

it('sir-lockdown has two waves, both lower than the one that it prevents', () => {
  const [peaks, without] = scenariosOf('sir-lockdown').map(({ run }) =>
    run({ points: 881 }).filter(({ I }, i, rows) => I > (rows[i - 1]?.I ?? I) && I > (rows[i + 1]?.I ?? I)),
  );
  expect([peaks.length, without.length]).toEqual([2, 1]);
  for (const { I } of peaks) expect(I).toBeLessThan(without[0].I / 2);
});
