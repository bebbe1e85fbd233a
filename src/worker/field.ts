import type { Space } from '../model/model.ts';
import { cellCentres } from '../model/space.ts';
import type { Rows } from './protocol.ts';

/** A screen shows no more, and finer cells are averaged down to it. */
const MOST_CELLS_SHOWN = 1000;

/** Each profile of `cells` values as `bins` means. */
function coarsened(values: Float64Array, cells: number, bins: number): Float64Array {
  if (bins === cells) return values;
  const edge = (bin: number) => Math.floor(bin / bins) * cells + Math.round(((bin % bins) * cells) / bins);
  return Float64Array.from({ length: (values.length / cells) * bins }, (_, bin) => {
    const part = values.subarray(edge(bin), edge(bin + 1));
    return part.reduce((sum, value) => sum + value) / part.length;
  });
}

const shownCells = ({ cells }: Space) => Math.min(cells, MOST_CELLS_SHOWN);

export const shownCentres = (space: Space): Float64Array =>
  coarsened(cellCentres(space), space.cells, shownCells(space));

/** Rows in space as the page wants them: every column's total along the line, and the plotted ones' profiles. */
export function withProfiles({ time, columns }: Rows, space: Space, plotted: readonly number[]): Rows {
  const length = space.end - space.start;
  return {
    time,
    columns: columns.map((values) => coarsened(values, space.cells, 1).map((mean) => mean * length)),
    profiles: plotted.map((c) => coarsened(columns[c]!, space.cells, shownCells(space))),
  };
}
