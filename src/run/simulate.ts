import type { Statistics } from '../integrate/solver.ts';
import { diagnose, type Diagnostic } from '../model/diagnostics/diagnostic.ts';
import { ModelError } from '../model/diagnostics/error.ts';
import { LIMITS } from '../model/limits.ts';
import type { Model } from '../model/model.ts';
import { rowPerCell } from './cell-rows.ts';
import type { Firing } from './events.ts';
import type { RunOptions } from './options.ts';
import { Run } from './run.ts';

export interface Simulation {
  /** With space there is a row for each time and cell, and a column `x`. */
  time: Float64Array;
  /** By name. It has no prototype, so that `constructor` is a name like any other. */
  columns: Record<string, Float64Array>;
  /** Warnings, and last of all the error that cut the run short, if one did. */
  diagnostics: Diagnostic[];
  statistics: Statistics;
  /** The first thousand times that events fired. */
  firings: Firing[];
}

/** Runs a model to its end. Throws a `ModelError` if the model or the options are at fault. */
export function simulate(model: Model, options: RunOptions = {}): Simulation {
  const run = new Run(model, { ...options, withSteps: false, withPlace: true });
  const rows = run.grid.rows * run.cells;
  if (rows * (run.names.length + 1) > LIMITS.values)
    throw new ModelError(diagnose('tooManyValues', { limit: LIMITS.values }));

  let arrays: Float64Array[] | undefined;
  let filled = 0;
  const chunks = run.chunks();
  let next = chunks.next();
  for (; !next.done; next = chunks.next()) {
    const { time, columns } = rowPerCell(next.value, run.cells);
    if (time.length === 0) continue;
    const parts = [time, ...columns];
    arrays ??= time.length === rows ? parts : parts.map(() => new Float64Array(rows));
    if (arrays !== parts) for (const [j, part] of parts.entries()) arrays[j]!.set(part, filled);
    filled += time.length;
  }

  const reached = (j: number) =>
    filled === rows ? arrays![j]! : (arrays?.[j]!.slice(0, filled) ?? new Float64Array());
  const columns = Object.create(null) as Simulation['columns'];
  for (const [j, name] of run.names.entries()) columns[name] = reached(j + 1);
  return { time: reached(0), columns, ...next.value };
}
