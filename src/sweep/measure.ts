import type { Sliced } from '../chance/task.ts';
import { type Diagnostic, isError } from '../model/diagnostics/diagnostic.ts';
import type { Model } from '../model/model.ts';
import { type RunOptions, streamRun } from '../run/stream.ts';
import { Curve } from './curve.ts';
import { type Summit, Summits } from './summits.ts';
import { timesAcross, zoom } from './zoom.ts';

/** What one column does in one run. */
export interface Outcome {
  peak: number;
  peakTime: number;
  final: number;
  /** Its values at the rows, if they were asked for. */
  curve?: Float64Array;
}

export interface Measurement {
  /** By column, or null if the run failed. */
  outcomes: Outcome[] | null;
  diagnostics: Diagnostic[];
}

export interface Survey {
  columns: number;
  /** The times at which to keep the curves. */
  curveTimes?: Float64Array;
}

/** A smooth summit takes one more run. Each of the others brings a corner 32 times closer. */
const MOST_ZOOMS = 5;
/** Summits that differ by less than this share are level, as far as the solver can tell. */
const LEVEL = 1e-6;

/** Runs the model, and then again with rows close around each summit. Throws as `streamRun` does. */
export function* measure(model: Model, options: RunOptions, survey: Survey): Sliced<Measurement> {
  const { curveTimes } = survey;
  const watched = Array.from({ length: survey.columns }, () => ({
    summits: new Summits(),
    curve: curveTimes && new Curve(curveTimes),
  }));
  const stream = streamRun(model, { ...options, withSteps: true });
  let next = stream.next();
  for (; !next.done; next = stream.next()) {
    const { time, columns } = next.value;
    watched.forEach((column, c) =>
      columns[c]!.forEach((value, row) => {
        column.summits.add(time[row]!, value);
        column.curve?.add(time[row]!, value);
      }),
    );
    yield;
  }
  const { diagnostics } = next.value;
  if (diagnostics.some(isError)) return { outcomes: null, diagnostics };

  const end = watched[0]?.summits.last.time ?? NaN;
  let found = watched.map(({ summits }) => summits.close());
  const isOpen = ({ from, to }: Summit) => from < to && model.time.kind !== 'discrete';
  for (let pass = 0; pass < MOST_ZOOMS && found.flat().some(isOpen); pass++) {
    const times = Float64Array.from(new Set(found.flat().filter(isOpen).flatMap(timesAcross))).sort();
    const valueAt = yield* sample(model, options, times, end);
    found = found.map((summits, c) =>
      contenders(summits.map((it) => (isOpen(it) ? zoom(it, (time) => valueAt(c, time)) : it))),
    );
  }
  const outcomes = watched.map(({ summits, curve }, c) => ({
    ...peakAmong(found[c]!, summits.last),
    final: summits.last.value,
    ...(curve && { curve: curve.values }),
  }));
  return { outcomes, diagnostics };
}

function* sample(
  model: Model,
  options: RunOptions,
  times: Float64Array,
  end: number,
): Sliced<(column: number, time: number) => number> {
  const rows = new Map<number, [columns: Float64Array[], row: number]>();
  // With the same end, the solver takes the same steps.
  for (const { time, columns } of streamRun(model, { ...options, points: undefined, times: [...times, end] })) {
    time.forEach((t, row) => rows.set(t, [columns, row]));
    if (rows.size >= times.length) break;
    yield;
  }
  return (column, time) => {
    const found = rows.get(time);
    return found ? found[0][column]![found[1]]! : NaN;
  };
}

/** Drops the summits that are too low to be worth another run. */
function contenders(summits: Summit[]): Summit[] {
  const top = Math.max(...summits.map(({ value }) => value));
  return summits.filter(({ value }) => !(value < top - 0.1 * Math.abs(top)));
}

function peakAmong(summits: Summit[], last: Summits['last']): Pick<Outcome, 'peak' | 'peakTime'> {
  if (summits.length === 0) return { peak: NaN, peakTime: NaN };
  const peak = Math.max(...summits.map(({ value }) => value));
  const isLevel = (value: number) => value === peak || peak - value <= LEVEL * Math.abs(peak);
  const first = summits.find(({ value }) => isLevel(value))!;
  // A curve that creeps up to a limit has summits of solver error alone.
  const isCreeping = isLevel(last.value) && first.value !== last.value && summits.every(({ value }) => isLevel(value));
  return { peak, peakTime: isCreeping ? last.time : first.time };
}
