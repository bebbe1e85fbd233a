import type { Model } from '../../model/model.ts';
import { canonicalName } from '../../model/names.ts';
import { plottedColumns, seriesOf, type Series } from '../runs/series.ts';

/** The plotted quantities, and the chosen one: at first the infectious class, or else the first. */
export function choiceOf(model: Model, chosen: string | undefined): { all: Series[]; series?: Series } {
  const all = seriesOf(model, plottedColumns(model));
  const infectious = model.compartments.find(({ role }) => role === 'infectious')?.name;
  const named = (name = '') => all.find(({ key }) => key === canonicalName(name));
  return { all, series: named(chosen) ?? named(infectious) ?? all[0] };
}

interface SeriesSelectProps {
  label: string;
  all: Series[];
  series: Series;
  onChange(column: string): void;
}

export const SeriesSelect = ({ label, all, series, onChange }: SeriesSelectProps) => (
  <select aria-label={label} value={series.column} onChange={({ target }) => onChange(target.value)}>
    {all.map(({ column, title }) => (
      <option key={column} value={column}>
        {title}
      </option>
    ))}
  </select>
);
