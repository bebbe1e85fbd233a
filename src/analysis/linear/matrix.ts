export type Matrix = number[][];

/** What is left of a sum, as a share of its terms, when it is zero but for rounding. */
const CANCELLED = 1e-11;

export const zeros = (length: number): number[] => Array<number>(length).fill(0);

export const indices = (length: number): number[] => Array.from({ length }, (_, i) => i);

export const identity = (size: number): Matrix => indices(size).map((i) => zeros(size).with(i, 1));

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

export function largest(values: ArrayLike<number>): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]!));
  return most;
}

export const submatrix = (matrix: Matrix, rows: readonly number[], columns = rows): Matrix =>
  rows.map((i) => columns.map((j) => matrix[i]![j]!));

/** `row − factor × other`, with exact zeros where terms cancel. */
export const eliminate = (row: readonly number[], other: readonly number[], factor: number): number[] =>
  row.map((value, j) => {
    const rest = value - factor * other[j]!;
    return Math.abs(rest) <= CANCELLED * Math.abs(value) ? 0 : rest;
  });

/** The reduced row echelon form, with pivots sought in the columns `order`. Rows without a pivot come last. */
export function echelon(matrix: Matrix, order: readonly number[]): { rows: Matrix; pivots: number[] } {
  let rows = [...matrix];
  const pivots: number[] = [];
  for (const column of order) {
    const rank = pivots.length;
    const sizes = rows.map((row, i) => (i < rank ? 0 : Math.abs(row[column]!)));
    if (largest(sizes) === 0) continue;
    const best = sizes.indexOf(largest(sizes));
    const pivot = rows[best]!.map((value) => value / rows[best]![column]! + 0);
    rows[best] = rows[rank]!;
    rows = rows.map((row, i) => (i === rank ? pivot : row[column] === 0 ? row : eliminate(row, pivot, row[column]!)));
    pivots.push(column);
  }
  return { rows, pivots };
}

export interface Solution {
  x: number[];
  /** The unknowns that the equations leave open, which are zero in `x`. */
  free: number[];
}

/** Solves a square system, given with its right side as a last column, by complete pivoting. Overwrites it. */
export function solve(system: Matrix, tolerance = 1e-14): Solution {
  const n = system.length;
  const order: number[] = [];
  for (const row of system) {
    let size = 0;
    for (let j = 0; j < n; j++) size = Math.max(size, Math.abs(row[j]!));
    if (size > 0) for (let j = 0; j <= n; j++) row[j]! /= size;
    order.push(order.length);
  }
  let rank = 0;
  for (; rank < n; rank++) {
    let [most, row, column] = [tolerance, -1, -1];
    for (let i = rank; i < n; i++)
      for (let j = rank; j < n; j++) {
        const size = Math.abs(system[i]![order[j]!]!);
        if (size <= most) continue;
        most = size;
        row = i;
        column = j;
      }
    if (row < 0) break;
    const [pivot, unknown] = [system[row]!, order[column]!];
    system[row] = system[rank]!;
    system[rank] = pivot;
    order[column] = order[rank]!;
    order[rank] = unknown;
    for (let i = rank + 1; i < n; i++) {
      const other = system[i]!;
      const factor = other[unknown]! / pivot[unknown]!;
      if (factor !== 0) for (let j = 0; j <= n; j++) other[j]! -= factor * pivot[j]!;
    }
  }
  const x = zeros(n);
  for (let i = rank - 1; i >= 0; i--) x[order[i]!] = (system[i]![n]! - dot(x, system[i]!)) / system[i]![order[i]!]!;
  return { x, free: order.slice(rank) };
}
