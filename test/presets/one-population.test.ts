import { it } from 'vitest';
import { expectNear } from '../run/sketch.ts';
import { logistic, scenariosOf } from './scenarios.ts';

it.each(scenariosOf<'N' | 'beta' | 'mu'>('malthus'))('malthus, $name, is exponential', ({ given, run }) => {
  for (const { t, N } of run()) expectNear(N, given.N * Math.exp((given.beta - given.mu) * t));
});

it.each(scenariosOf<'N' | 'r' | 'K'>('verhulst'))('verhulst, $name, is logistic and nears K', ({ given, run }) => {
  const rows = run();
  for (const { t, N } of rows) expectNear(N, logistic(given.N, given.r, given.K, t));
  expectNear(rows.at(-1)!.N, given.K, 0.01);
});
