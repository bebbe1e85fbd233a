import type { Space } from './model.ts';

export const cellWidth = ({ start, end, cells }: Space): number => (end - start) / cells;

/** The value of `x` in each cell. */
export function cellCentres({ start, end, cells }: Space): Float64Array {
  // One division at the end gives -29.9 rather than -29.900000000000002.
  const centre = (cell: number) => (start * (2 * (cells - cell) - 1) + end * (2 * cell + 1)) / (2 * cells);
  return Float64Array.from({ length: cells }, (_, cell) => centre(cell));
}
