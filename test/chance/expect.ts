import { expect } from 'vitest';
import { ensemble } from '../../src/chance/ensemble.ts';
import type { EnsembleOptions } from '../../src/chance/plan.ts';
import type { Model } from '../../src/model/model.ts';

const RUNS = 4000;

export const poisson = (mean: number): [number, number] => [mean, mean];
export const binomial = (count: number, chance: number): [number, number] => [
  count * chance,
  count * chance * (1 - chance),
];

/** Checks the last row's means within 4.5 standard errors and its spreads within 8%, and the diagnostics' codes. */
export function expectMoments(
  model: Model,
  wanted: Record<string, [mean: number, variance: number]>,
  options: EnsembleOptions = {},
  codes: string[] = [],
): void {
  const grid = options.times ? {} : { points: 2 };
  const { columns, diagnostics } = ensemble(model, { runs: RUNS, columns: Object.keys(wanted), ...grid, ...options });
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  for (const [name, [mean, variance]] of Object.entries(wanted)) {
    const [gotMean, gotSd] = [columns[name]!.mean.at(-1)!, columns[name]!.sd.at(-1)!];
    const sd = Math.sqrt(variance);
    expect(Math.abs(gotMean - mean), `${name}: ${gotMean} for ${mean}`).toBeLessThanOrEqual((4.5 * sd) / RUNS ** 0.5);
    expect(Math.abs(gotSd - sd), `${name}: sd ${gotSd} for ${sd}`).toBeLessThanOrEqual(0.08 * sd);
  }
}
