import type { Chunk } from './rows.ts';

/** A chunk of a run with space, as a row for each time and cell. */
export function rowPerCell(chunk: Chunk, cells: number): Chunk {
  if (cells === 1) return chunk;
  const time = new Float64Array(chunk.time.length * cells);
  chunk.time.forEach((t, i) => time.fill(t, i * cells, (i + 1) * cells));
  return { ...chunk, time };
}
