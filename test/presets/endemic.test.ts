import { describe, expect, it } from 'vitest';
import { expectNear } from '../run/sketch.ts';
import { scenariosOf, timesBetween } from './scenarios.ts';

describe.each(['sir-vital', 'sir-vaccination'])('%s', (id) => {
  it.each(scenariosOf(id))('$name, stays only while (1 − p)R₀ > 1', ({ given, run }) => {
    const { beta, gamma, mu, p = 0 } = given;
    const [N, R0] = [given.S + given.I + given.R, beta / (gamma + mu)];
    const { S, I } = run({ to: 20_000 }).at(-1)!;
    expectNear(S, N * Math.min(1 / R0, 1 - p));
    expectNear(I, Math.max(0, (mu * N * (1 - p - 1 / R0)) / (gamma + mu)), 1e-5);
  });
});

it('sir-vital comes in ever smaller waves', () => {
  const rows = scenariosOf('sir-vital')[0]!.run({ points: 2001 });
  const peaks = rows.filter(({ I }, i) => I > (rows[i - 1]?.I ?? I) && I > (rows[i + 1]?.I ?? I)).map(({ I }) => I);
  expect(peaks.length).toBeGreaterThan(2);
  expect(peaks).toEqual(peaks.toSorted((a, b) => b - a));
});

it.each(scenariosOf('sirs'))('sirs, $name, is endemic only if R₀ > 1', ({ given, run }) => {
  const { beta, gamma, omega } = given;
  const N = given.S + given.I + given.R;
  const susceptible = N * Math.min(1, gamma / beta);
  const { S, I } = run({ to: 5000 }).at(-1)!;
  expectNear(S, susceptible);
  expectNear(I, ((N - susceptible) * omega) / (omega + gamma));
});

it.each(scenariosOf('sir-seasonal'))('sir-seasonal repeats as named, from the start: $name', ({ name, run }) => {
  const yearly = run({ times: timesBetween(0, 30, 30) }).map(({ I }) => I);
  yearly.slice(2).forEach((I, year) => expectNear(I, yearly[year]!, 5e-3));
  const alternation = Math.abs(Math.log(yearly[30]! / yearly[29]!));
  if (name.includes('second')) expect(alternation).toBeGreaterThan(1);
  else expect(alternation).toBeLessThan(1e-3);
});

it.each(scenariosOf('ross-macdonald'))('ross-macdonald, $name, persists only if a²bcM/(γμH) > 1', ({ given, run }) => {
  const { a, b, c, M, H, gamma, mu } = given;
  const R0 = (a * a * b * c * M) / (gamma * mu * H);
  const share = Math.max(0, (R0 - 1) / (R0 + (a * c) / mu));
  const last = run({ to: 5000 }).at(-1)!;
  expectNear(last.I_h, H * share);
  expectNear(last.I_m, (M * a * c * share) / (a * c * share + mu));
});
