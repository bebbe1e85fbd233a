import { doAlone } from '../chance/task.ts';
import type { Diagnostic } from '../model/diagnostics/diagnostic.ts';
import type { Model } from '../model/model.ts';
import type { Outcome } from './measure.ts';
import { Report } from './report.ts';
import { Sets, type SweepOptions } from './sets.ts';

export interface Sweep {
  /** The first varied name changes slowest. `columns` is by name, or null where the run failed. */
  sets: { values: Record<string, number>; columns: Record<string, Outcome> | null }[];
  diagnostics: Diagnostic[];
}

/** A run for each parameter set. Throws a `ModelError` if the model or the options are at fault. */
export function sweep(model: Model, options: SweepOptions): Sweep {
  const task = new Sets(model, options);
  const report = new Report(task);
  const sets: Sweep['sets'] = [];
  doAlone(task, (measurements) => {
    for (const measurement of measurements) {
      const { outcomes } = measurement;
      const columns = outcomes && Object.fromEntries(outcomes.map((outcome, c) => [task.columns[c]!, outcome]));
      sets.push({ values: Object.fromEntries(task.at(report.done)), columns });
      report.add(measurement);
    }
    return true;
  });
  return { sets, diagnostics: report.diagnostics };
}
