import type { Sliced } from '../../chance/task.ts';
import { HEUN } from '../../integrate/tableaus.ts';
import type { Model } from '../../model/model.ts';
import { BLOWN_UP, errorOf, type MethodsOptions, type Path, Paths, sizeOf, tableausOf } from './paths.ts';

export interface MethodRun extends Path {
  name: string;
  /** The largest at its own points, or NaN if there is none to give. */
  error: number;
  /** Why and when it left the solution for good. */
  lost?: { how: 'blowsUp' | 'stops'; time: number };
}

export interface Comparison {
  steps: number;
  accurate: Path;
  runs: MethodRun[];
}

const DRAWN_INTERVALS = 1000;

function lossOf({ time, columns, failure }: Path, accurate: Path): MethodRun['lost'] {
  const bounds = accurate.columns.map((values) => BLOWN_UP * sizeOf(values) || Infinity);
  const row = time.findIndex((_, i) => columns.some((values, c) => Math.abs(values[i]!) > bounds[c]!));
  if (row >= 0) return { how: 'blowsUp', time: time[row]! };
  return failure && { how: failure.code === 'blow-up' ? 'blowsUp' : 'stops', time: time.at(-1) ?? NaN };
}

/** Few enough steps for the methods to differ visibly, and enough for Heun's to resemble the solution. */
function* tellingSteps(paths: Paths): Sliced<number> {
  const reference = yield* paths.accurate(1e-8, DRAWN_INTERVALS);
  for (const steps of [20, 40, 100, 200, 500]) {
    const error = errorOf(yield* paths.stepped(HEUN, steps), reference);
    if (reference.failure || error <= 0.1 * sizeOf(reference.columns[0]!)) return steps;
  }
  return DRAWN_INTERVALS;
}

/** Each method with that many equal steps, beside an accurate solution. */
export function* compareMethods(model: Model, options: MethodsOptions & { steps?: number }): Sliced<Comparison> {
  const paths = new Paths(model, options);
  const steps = options.steps ?? (yield* tellingSteps(paths));
  const accurate = yield* paths.accurate(1e-8, DRAWN_INTERVALS, true);
  const reference = yield* paths.accurate(1e-12, steps);
  const runs: MethodRun[] = [];
  for (const tableau of tableausOf(options)) {
    const path = yield* paths.stepped(tableau, steps);
    runs.push({ ...path, name: tableau.name, error: errorOf(path, reference), lost: lossOf(path, accurate) });
  }
  return { steps, accurate, runs };
}
