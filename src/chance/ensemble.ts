import { type Diagnostic, isError } from '../model/diagnostics/diagnostic.ts';
import type { Model } from '../model/model.ts';
import type { EnsembleOptions } from './plan.ts';
import { retreat } from './retreat.ts';
import { Runs } from './runs.ts';
import { type Spread, Tally } from './tally.ts';
import { doAlone, finish } from './task.ts';

export interface Ensemble {
  /** If a run failed, only early times, which every run reached. */
  time: Float64Array;
  /** By name. It has no prototype, so that `constructor` is a name like any other. */
  columns: Record<string, Spread>;
  /** Warnings, and last of all the error of a run that failed, if one did. */
  diagnostics: Diagnostic[];
}

/** Exact stochastic runs, summed up. Throws a `ModelError` if the model or the options are at fault. */
export function ensemble(model: Model, options: EnsembleOptions = {}): Ensemble {
  const runs = new Runs(model, options);
  const tally = new Tally(runs.plan);
  doAlone(runs, (batch) => tally.add(batch));
  const { error } = tally;
  const shorter = error && retreat(runs.plan, options, error);
  if (shorter) {
    const reached = ensemble(model, shorter);
    return reached.diagnostics.some(isError) ? reached : { ...reached, diagnostics: tally.diagnostics };
  }
  const columns = Object.create(null) as Ensemble['columns'];
  for (const [c, spread] of finish(tally.spreads()).entries()) columns[runs.plan.columns[c]!.name] = spread;
  return { time: tally.hasFailed ? new Float64Array() : runs.plan.times, columns, diagnostics: tally.diagnostics };
}
