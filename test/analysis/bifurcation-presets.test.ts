import { expect, test } from 'vitest';
import { bifurcate } from '../../src/index.ts';
import { presetModel, rootOf } from '../presets/scenarios.ts';
import { expectPoints, type Wanted } from './bifurcations.ts';

type Given = Record<string, number>;
type Case = [id: string, name: string, from: number, to: number, points: (given: Given) => Wanted[]];

const transcritical = (value: number): Wanted => ['transcritical', value];
const doubling = (value: number): Wanted => ['period-doubling', value];

/** The folds lie on r = 2N³/(1 + N²)², K = 2N³/(N² − 1), in units in which b = h = 1. */
const budwormFolds = ({ K }: Given) =>
  [Math.sqrt(K!) * 9, 1.0001].map((end): Wanted => {
    const N = rootOf((x) => (2 * x ** 3) / (x * x - 1) - K!, Math.sqrt(3), end);
    return ['fold', (2 * N ** 3) / (1 + N * N) ** 2];
  });

function holling({ mu, a, gamma, tau }: Given): Wanted[] {
  const prey = mu / (a * (gamma - mu * tau));
  return [transcritical(prey), ['hopf', 2 * prey + 1 / (a * tau)]];
}

const CASES: Case[] = [
  ['malthus', 'mu', 0, 1, ({ beta }) => [transcritical(beta)]],
  ['malthus-immigration', 'epsilon', -0.5, 0.2, () => []],
  ['verhulst', 'K', 0, 2000, () => []],
  ['generalist-predator', 'P', 0, 150, ({ r, a }) => [transcritical(r / a)]],
  ['budworm', 'r', 0.2, 0.8, budwormFolds],
  ['gestation', 'tau', 0.05, 4, ({ nu, phi, mu }) => [transcritical(Math.log((nu * phi) / mu) / mu)]],
  ['hutchinson', 'tau', 0, 3, ({ r }) => [['hopf', Math.PI / 2 / r]]],
  ['hutchinson', 'r', 0, 1.5, ({ tau }) => [['hopf', Math.PI / 2 / tau]]],
  ['memory-fading', 'T', 0, 20, () => []],
  ['memory-peaking', 'T', 0.05, 1, ({ r }) => [['hopf', 2 / r]]],
  ['lotka-volterra', 'r', 0, 1, () => []],
  ['volterra-fishing', 'E', 0, 2, ({ r, alpha }) => [transcritical(r / alpha)]],
  ['lotka-volterra-logistic', 'b', 0, 0.004, ({ r, gamma, a, mu }) => [transcritical((r * gamma * a) / mu)]],
  ['holling-2', 'K', 100, 2000, holling],
  ['volterra-competition', 'epsilon2', 0, 2, (it) => [transcritical((it.epsilon1 * it.gamma2) / it.gamma1)]],
  ['competition', 'alpha12', 0, 3, ({ K1, K2 }) => [transcritical(K1 / K2)]],
  ['competition', 'alpha21', 0, 3, ({ K1, K2 }) => [transcritical(K2 / K1)]],
  ['mutualism', 'alpha12', 0, 4, () => []],
  ['sis', 'beta', 0, 1, ({ gamma }) => [transcritical(gamma)]],
  ['sirs', 'beta', 0, 1, ({ gamma }) => [transcritical(gamma)]],
  ['sir-vital', 'beta', 0, 1, ({ gamma, mu }) => [transcritical(gamma + mu)]],
  ['sir-vital', 'mu', 0, 1, ({ beta, gamma }) => [transcritical(beta - gamma)]],
  ['sir-vaccination', 'p', 0, 1, ({ beta, gamma, mu }) => [transcritical(1 - (gamma + mu) / beta)]],
  ['ross-macdonald', 'M', 0, 5000, ({ a, b, c, H, gamma, mu }) => [transcritical((gamma * mu * H) / (a * a * b * c))]],
  ['discrete-sir-vital', 'beta', 0, 1, ({ gamma, tau }) => [transcritical(gamma + tau)]],
  [
    'discrete-sir-vaccination',
    'v',
    0,
    0.06,
    ({ beta, gamma, tau }) => [transcritical(tau * (beta / (gamma + tau) - 1))],
  ],
  ['ricker', 'r', 0, 2.4, () => [doubling(2)]],
  [
    'logistic-map',
    'A',
    0,
    3.84,
    () => [
      transcritical(1),
      doubling(3),
      doubling(1 + Math.sqrt(6)),
      doubling(3.5440903596),
      ['fold', 1 + Math.sqrt(8)],
    ],
  ],
  ['linear-plane', 'a', -2, 2, ({ d }) => [['hopf', -d]]],
  ['linear-plane', 'c', -2, 2, ({ a, b, d }) => [transcritical((a * d) / b)]],
  ['hamiltonian', 'a', -1, 2, () => [transcritical(0)]],
  ['fisher-wave-profile', 'c', 0.2, 4, () => []],
];

test.each(CASES)('%s in %s has the thresholds of its formulas', (id, name, from, to, points) => {
  const model = presetModel(id);
  const given = Object.fromEntries(model.parameters.map((parameter) => [parameter.name, parameter.value]));
  const diagram = bifurcate(model, { vary: { name, from, to } });
  expectPoints(diagram, points(given));
  expect(diagram.diagnostics).toEqual([]);
});
