import { describe, expect, it } from 'vitest';
import { simulate } from '../../src/index.ts';
import { expectNear } from '../run/sketch.ts';
import { scenariosOf } from './scenarios.ts';

type Predation = 'H' | 'P' | 'r' | 'a' | 'gamma' | 'mu' | 'E' | 'alpha' | 'beta';

describe.each(['lotka-volterra', 'volterra-fishing'])('%s', (id) => {
  describe.each(scenariosOf<Predation>(id))('$name', ({ given, run }) => {
    const { a, gamma, E = 0, alpha = 0, beta = 0 } = given;
    const [growth, death] = [given.r - alpha * E, given.mu + beta * E];

    it('keeps its first integral', () => {
      const integral = ({ H, P }: typeof given) => gamma * a * H - death * Math.log(H) + a * P - growth * Math.log(P);
      for (const row of run()) expectNear(integral(row), integral(given));
    });

    it('has Volterra’s means over a period', () => {
      const rows = run({ to: 150, points: 50_001 });
      const peaks = rows.flatMap(({ H }, i) => (H > (rows[i - 1]?.H ?? H) && H > (rows[i + 1]?.H ?? H) ? i : []));
      const period = rows.slice(peaks[0], peaks[1]);
      const mean = (name: 'H' | 'P') => period.reduce((sum, row) => sum + row[name], 0) / period.length;
      expectNear(mean('H'), death / (gamma * a), 1e-3);
      expectNear(mean('P'), growth / a, 1e-3);
    });
  });
});

it('lotka-volterra spans 389 to 2052 prey and 27 to 905 predators', () => {
  const rows = scenariosOf<Predation>('lotka-volterra')[0]!.run({ points: 10_001 });
  const span = (values: number[]) => [Math.min(...values), Math.max(...values)].map(Math.round);
  expect([...span(rows.map(({ H }) => H)), ...span(rows.map(({ P }) => P))]).toEqual([389, 2052, 27, 905]);
});

type Exclusion = `${'N' | 'epsilon' | 'gamma' | 'h'}${1 | 2}`;

describe.each(scenariosOf<Exclusion>('volterra-competition'))('volterra-competition, $name', ({ given, run }) => {
  const { epsilon1, epsilon2, gamma1, gamma2, h1, h2 } = given;

  it('makes N₁^γ₂/N₂^γ₁ exponential', () => {
    const ratio = ({ N1, N2 }: typeof given) => N1 ** gamma2 / N2 ** gamma1;
    for (const row of run())
      expectNear(ratio(row), ratio(given) * Math.exp((epsilon1 * gamma2 - epsilon2 * gamma1) * row.t), 1e-8);
  });

  it.each([{}, { N1: 1, N2: 500 }, { N1: 500, N2: 1 }] as Record<string, number>[])(
    'is won by the larger ε/γ from %j',
    (set) => {
      const { N1, N2 } = run({ to: 500, set }).at(-1)!;
      const firstWins = epsilon1 / gamma1 > epsilon2 / gamma2;
      expectNear(N1, firstWins ? epsilon1 / (gamma1 * h1) : 0);
      expectNear(N2, firstWins ? 0 : epsilon2 / (gamma2 * h2));
    },
  );
});

const competition = scenariosOf<`${'N' | 'K'}${1 | 2}` | 'alpha12' | 'alpha21'>('competition').map((scenario) => {
  const { alpha12, alpha21, K1, K2 } = scenario.given;
  return { ...scenario, firstCanLose: (alpha12 * K2) / K1 > 1, secondCanLose: (alpha21 * K1) / K2 > 1 };
});

it('competition has a scenario for each of the four outcomes', () => {
  expect(new Set(competition.map(({ firstCanLose, secondCanLose }) => `${firstCanLose} ${secondCanLose}`)).size).toBe(
    4,
  );
});

it.each(competition)('competition, $name, ends as its ratios say', ({ given, run, firstCanLose, secondCanLose }) => {
  const { alpha12, alpha21, K1, K2 } = given;
  const together = [K1 - alpha12 * K2, K2 - alpha21 * K1].map((size) => size / (1 - alpha12 * alpha21));
  for (const firstLeads of [true, false]) {
    const last = run({ to: 500, set: firstLeads ? { N1: 500, N2: 5 } : { N1: 5, N2: 500 } }).at(-1)!;
    const firstWins = secondCanLose && (firstLeads || !firstCanLose);
    const [N1, N2] = firstWins ? [K1, 0] : firstCanLose ? [0, K2] : together;
    expectNear(last.N1, N1!);
    expectNear(last.N2, N2!);
  }
});

it.each(scenariosOf('mutualism'))('mutualism, $name, is bounded only if α₁₂α₂₁ < 1', ({ given, model, run }) => {
  const { alpha12, alpha21, K1, K2 } = given;
  const slack = 1 - alpha12 * alpha21;
  if (slack < 0) return expect(simulate(model).diagnostics).toMatchObject([{ code: 'blow-up' }]);
  const { N1, N2 } = run({ to: 100 }).at(-1)!;
  expectNear(N1, (K1 + alpha12 * K2) / slack);
  expectNear(N2, (K2 + alpha21 * K1) / slack);
});

it.each(scenariosOf('shared-resources'))(
  'shared-resources, $name, leaves the pair that no other can invade',
  ({ given, run }) => {
    // Growth per head of species i is own(i) − Σ crowding(i, j)·Nⱼ, which for two species is `competition`.
    const overResources = (i: number, amount: (a: number) => number) =>
      given[`gamma${i}1`] * amount(1) + given[`gamma${i}2`] * amount(2);
    const own = (i: number) => overResources(i, (a) => given[`M${a}`]) - given[`mu${i}`];
    const crowding = (i: number, j: number) => overResources(i, (a) => given[`h${a}${j}`]);
    const sizeBeside = (i: number, j: number) =>
      (own(i) * crowding(j, j) - own(j) * crowding(i, j)) /
      (crowding(i, i) * crowding(j, j) - crowding(i, j) * crowding(j, i));
    const lasting = [
      [1, 2, 3],
      [1, 3, 2],
      [2, 3, 1],
    ].filter(([i, j, lost]) => {
      const invasion = own(lost) - crowding(lost, i) * sizeBeside(i, j) - crowding(lost, j) * sizeBeside(j, i);
      return (
        [i, j].every((k) => given[`N${k}`] > 0) &&
        sizeBeside(i, j) > 0 &&
        sizeBeside(j, i) > 0 &&
        (invasion < 0 || given[`N${lost}`] === 0)
      );
    });
    expect(lasting).toHaveLength(1);
    const [i, j, lost] = lasting[0];
    const last = run({ to: 2000 }).at(-1)!;
    expectNear(last[`N${i}`], sizeBeside(i, j));
    expectNear(last[`N${j}`], sizeBeside(j, i));
    expectNear(last[`N${lost}`], 0);
  },
);

it('lotka-volterra names its first integral V', () => {
  const rows = scenariosOf('lotka-volterra')[0]!.run({ columns: ['V'] });
  for (const { V } of rows) expectNear(V, 0.8 - Math.log(800) + 0.03 - 0.25 * Math.log(30));
});
