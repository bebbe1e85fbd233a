import { isError } from '../../model/diagnostics/diagnostic.ts';
import type { Model } from '../../model/model.ts';
import type { Ending } from '../../worker/protocol.ts';
import { firstAtLeast } from '../../worker/rows.ts';
import type { Stretch } from './grid.ts';

/** A solution, or as much of it as has arrived. */
export interface Run {
  /** What was solved, which the model being edited may have left behind. */
  model: Model;
  time: Float64Array;
  /** By canonical name. */
  columns: ReadonlyMap<string, Float64Array>;
  reached: number;
  ending?: Ending;
}

export const stretchOf = ({ time }: Model): Stretch => [time.start, time.end];

export const isWhole = (run: Run): boolean => run.ending !== undefined && !run.ending.diagnostics.some(isError);

/** The row nearest to a time, so that a value shown is always one that the solver gave. None past the rows so far. */
export function rowAt({ time }: Run, wanted: number): number | undefined {
  const after = firstAtLeast(time, wanted);
  if (after === time.length) return undefined;
  return after > 0 && wanted - time[after - 1]! < time[after]! - wanted ? after - 1 : after;
}

/** A function of an array that is worked out once for each. */
function remembered<T>(compute: (values: Float64Array, time: Float64Array) => T): typeof compute {
  const known = new WeakMap<Float64Array, T>();
  return (values, time) => known.get(values) ?? known.set(values, compute(values, time)).get(values)!;
}

export const summaryOf = remembered((values, time) => {
  let [peak, peakTime, largest] = [NaN, NaN, 0];
  values.forEach((value, row) => {
    if (!(value <= peak) && !Number.isNaN(value)) [peak, peakTime] = [value, time[row]!];
    if (Number.isFinite(value)) largest = Math.max(largest, Math.abs(value));
  });
  const final = values.at(-1) ?? NaN;
  // On a plateau, the highest row is a matter of rounding.
  const levelsOff = peak - final <= 1e-7 * Math.abs(peak) && peakTime !== time[0];
  return { peak, peakTime: levelsOff ? time.at(-1)! : peakTime, largest, final };
});

/** The area under a column up to each row, by trapezoids: enough to move dots, not to report. */
export const areasOf = remembered((values, time) => {
  let area = 0;
  return values.map(
    (value, row) => (area += (row && ((value + values[row - 1]!) / 2) * (time[row]! - time[row - 1]!)) || 0),
  );
});
