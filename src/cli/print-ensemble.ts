import type { EnsembleOptions } from '../chance/plan.ts';
import { Runs } from '../chance/runs.ts';
import { STATISTICS, Tally } from '../chance/tally.ts';
import { finish } from '../chance/task.ts';
import { csvHeader, csvRows } from './csv.ts';
import { loadModel } from './load.ts';
import { conclude, print } from './output.ts';
import { withoutTime } from './run-flags.ts';
import { shareOut } from './threads.ts';

const ROWS_AT_ONCE = 1000;

export async function printEnsemble(path: string, flags: EnsembleOptions & { workers?: number }): Promise<void> {
  const model = await loadModel(path);
  const options = { ...flags, columns: withoutTime(flags.columns) };
  const runs = new Runs(model, options);
  const { plan } = runs;
  const header = plan.columns.flatMap(({ name }) => STATISTICS.map((statistic) => `${name}.${statistic}`));
  if (!(await print(csvHeader(['t', ...header])))) return;

  const tally = new Tally(plan);
  await shareOut(runs, { kind: 'ensemble', model, options }, flags.workers, (batch) => tally.add(batch));
  const columns = finish(tally.spreads()).flatMap((spread) => STATISTICS.map((statistic) => spread[statistic]));
  for (let row = 0; row < plan.times.length && !tally.hasFailed; row += ROWS_AT_ONCE) {
    const piece = (values: Float64Array) => values.subarray(row, row + ROWS_AT_ONCE);
    if (!(await print(csvRows({ time: piece(plan.times), columns: columns.map(piece), reached: plan.end })))) return;
  }
  conclude(tally.diagnostics);
}
