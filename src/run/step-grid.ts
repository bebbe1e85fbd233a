import { isWhole } from '../compile/instant.ts';
import { diagnose } from '../model/diagnostics/diagnostic.ts';
import { ModelError } from '../model/diagnostics/error.ts';
import { LIMITS } from '../model/limits.ts';
import type { Grid, RunOptions } from './options.ts';

/** The rows of a run in discrete time: every step, the `times` asked for, or the steps nearest to even `points`. */
export function stepGrid(asked: Grid, { times, points = Infinity }: RunOptions): Grid {
  const { start } = asked;
  const span = asked.end - start;
  const steps = isWhole(span) ? Math.round(span) : Math.floor(span);
  const end = start + steps;
  if (steps > LIMITS.fixedSteps || Math.max(-start, end) > Number.MAX_SAFE_INTEGER)
    throw new ModelError(diagnose('tooManyDiscreteSteps', { limit: LIMITS.fixedSteps }));
  if (times) {
    const time = Array.from(times).find((t) => !isWhole(t - start));
    if (time !== undefined) throw new ModelError(diagnose('timeBetweenSteps', { time, start }));
    return { ...asked, end, timeOf: (row) => start + Math.round(asked.timeOf(row) - start) };
  }
  const gaps = Math.min(points - 1, steps);
  return { start, end, rows: gaps + 1, timeOf: (row) => start + (row && Math.round((steps * row) / gaps)) };
}
