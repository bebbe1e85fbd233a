import { Fragment } from 'react';
import { text } from '../../messages/index.ts';
import { formatNumber, formatTime } from '../../messages/numbers.ts';
import { gridStepOf, multiplesBetween, roundStep } from '../runs/grid.ts';
import { useResults } from '../runs/results.ts';
import { isWhole, rowAt, stretchOf, summaryOf, type Run } from '../runs/run.ts';
import type { Series } from '../runs/series.ts';
import { useClock } from '../state/clock.ts';
import { useModel } from '../state/document.ts';
import { useSeries } from './scene.ts';

const DIGITS = 6;
const LEAST_ROWS = 60;

function Comparison({ run, series }: { run: Run; series: Series[] }) {
  const pins = useModel((model) => model.pins) ?? [];
  const pinned = useResults((results) => results.pinned);
  if (pins.length === 0) return null;
  const runs = [{ name: text.runs.current, run }, ...pins.map(({ name, model }) => ({ name, run: pinned.get(model) }))];
  return (
    <table aria-label={text.runs.comparison}>
      <thead>
        <tr>
          <th scope="col">{text.runs.run}</th>
          {series.flatMap(({ key, title, colour }) =>
            [text.plot.peak, text.plot.final].map((measure) => (
              <th key={key + measure} scope="col">
                {measure} <span data-colour={colour}>{title}</span>
              </th>
            )),
          )}
        </tr>
      </thead>
      <tbody>
        {runs.map(({ name, run: shown }, i) => (
          <tr key={i}>
            <th scope="row">{name}</th>
            {series.map(({ key }) => {
              const values = shown && isWhole(shown) ? shown.columns.get(key) : undefined;
              const summary = values && summaryOf(values, shown!.time);
              return (
                <Fragment key={key}>
                  <td>{formatNumber(summary?.peak ?? NaN, 4)}</td>
                  <td>{formatNumber(summary?.final ?? NaN, 4)}</td>
                </Fragment>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The plot's own numbers, at round times. */
export function Table({ run }: { run: Run }) {
  const series = useSeries();
  const stretch = useClock((clock) => clock.zoom) ?? stretchOf(run.model);
  const [start, end] = stretch;
  const times = [start, ...multiplesBetween(start, end, roundStep((end - start) / LEAST_ROWS)), end];
  const rows = [...new Set(times.flatMap((time) => rowAt(run, time) ?? []))];
  return (
    <div className="tables" role="group" aria-label={text.plot.table} tabIndex={0}>
      <Comparison run={run} series={series} />
      <table aria-label={text.plot.values}>
        <thead>
          <tr>
            <th scope="col">{text.time.axis(run.model.time.unit)}</th>
            {series.map(({ key, title, colour }) => (
              <th key={key} scope="col" data-colour={colour}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              <th scope="row">{formatTime(run.time[row]!, gridStepOf(stretch) / 100)}</th>
              {series.map(({ key }) => (
                <td key={key}>{formatNumber(run.columns.get(key)![row]!, DIGITS)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
