import { useMemo } from 'react';
import { firstAtLeast } from '../../worker/rows.ts';
import type { Stretch } from '../runs/grid.ts';
import { selectPlot } from '../runs/keep-solving.ts';
import { useResults } from '../runs/results.ts';
import { stretchOf, type Run } from '../runs/run.ts';
import { seriesOf, type Series } from '../runs/series.ts';
import { useClock } from '../state/clock.ts';
import { useModel } from '../state/document.ts';
import { logAxis, timeAxis, valueAxis, type Axis } from './axis.ts';

/** A run drawn behind the present one. */
export interface Backdrop {
  run: Run;
  dash: number[];
  opacity: number;
}

export const GHOST_DASH = [4, 4];
const PIN_DASHES = [
  [10, 4],
  [2, 3],
  [10, 3, 2, 3],
  [16, 4],
  [6, 3, 6, 8],
  [2, 3, 2, 8],
  [12, 3, 2, 3, 2, 3],
  [5, 8],
];

export const dashOfPin = (index: number): number[] => PIN_DASHES[index % PIN_DASHES.length]!;

/** All that the chart shows. */
export interface Scene {
  run: Run;
  series: Series[];
  backdrops: Backdrop[];
  stretch: Stretch;
  x: Axis;
  y: Axis;
  /** False when a log axis has nothing to show. */
  hasValues: boolean;
}

/** The curves of the run that is on show. */
export function useSeries(): Series[] {
  const run = useResults((results) => results.run);
  const plot = useModel(selectPlot);
  return useMemo(() => (run ? seriesOf(run.model, plot).filter(({ key }) => run.columns.has(key)) : []), [run, plot]);
}

function extentOf(runs: readonly Run[], series: readonly Series[], [start, end]: Stretch, log: boolean) {
  let [lowest, highest] = [Infinity, -Infinity];
  for (const { time, columns } of runs) {
    const first = firstAtLeast(time, start);
    for (const { key } of series) {
      const values = columns.get(key) ?? [];
      for (let row = first; row < values.length && time[row]! <= end; row++) {
        const value = values[row]!;
        if (Number.isFinite(value) && !(log && value <= 0))
          [lowest, highest] = [Math.min(lowest, value), Math.max(highest, value)];
      }
    }
  }
  return [lowest, highest] as const;
}

export function useScene(mostTimeTicks: number): Scene | undefined {
  const { run, ghost, pinned } = useResults();
  const pins = useModel((model) => model.pins);
  const log = useModel((model) => Boolean(model.view?.log));
  const zoom = useClock((clock) => clock.zoom);
  const series = useSeries();
  return useMemo(() => {
    if (!run) return undefined;
    const backdrops = (pins ?? []).flatMap((pin, i) => {
      const kept = pinned.get(pin.model);
      return kept ? [{ run: kept, dash: dashOfPin(i), opacity: 0.75 }] : [];
    });
    if (ghost) backdrops.push({ run: ghost, dash: GHOST_DASH, opacity: 0.38 });
    const stretch = zoom ?? stretchOf(run.model);
    const [lowest, highest] = extentOf([run, ...backdrops.map((backdrop) => backdrop.run)], series, stretch, log);
    const y = log ? logAxis(lowest, highest) : valueAxis(lowest, highest, zoom !== undefined);
    return { run, series, backdrops, stretch, x: timeAxis(stretch, mostTimeTicks), y, hasValues: lowest <= highest };
  }, [run, ghost, pinned, pins, log, zoom, series, mostTimeTicks]);
}
