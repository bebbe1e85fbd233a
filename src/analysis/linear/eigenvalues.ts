import { EigenvalueDecomposition } from 'ml-matrix';
import { indices, largest, type Matrix, submatrix } from './matrix.ts';

export type Complex = [re: number, im: number];

/** A repeated real eigenvalue splits by the square root of the rounding error. */
const SPLIT = 2e-7;
const ROUNDING = 1e-13;

export const modulus = ([re, im]: Complex): number => Math.hypot(re, im);

/** The groups of indices that all reach one another. Their blocks have the matrix's eigenvalues between them. */
export function blocksOf(matrix: Matrix): number[][] {
  const all = indices(matrix.length);
  const reach = (start: number, isLinked: (i: number, j: number) => boolean) => {
    const found = new Set([start]);
    for (const i of found) for (const j of all) if (isLinked(i, j)) found.add(j);
    return found;
  };
  const left = new Set(all);
  return Array.from(left.values(), (start) => {
    const onward = reach(start, (i, j) => left.has(j) && matrix[i]![j] !== 0);
    const back = reach(start, (i, j) => onward.has(j) && matrix[j]![i] !== 0);
    for (const i of back) left.delete(i);
    return [...back].sort((a, b) => a - b);
  });
}

/** A similar matrix whose rows and columns are of like size, whatever units the compartments have. */
export function balanced(matrix: Matrix): Matrix {
  const result = matrix.map((row) => [...row]);
  for (let sweep = 0, isDone = false; !isDone && sweep < 30; sweep++) {
    isDone = true;
    for (const [i, row] of result.entries()) {
      let [across, down] = [0, 0];
      for (let j = 0; j < row.length; j++) {
        if (j === i) continue;
        across += Math.abs(row[j]!);
        down += Math.abs(result[j]![i]!);
      }
      const factor = 2 ** Math.trunc(Math.log2(across / down) / 2);
      if (factor === 1 || !(factor > 0 && factor < Infinity)) continue;
      isDone = false;
      for (let j = 0; j < row.length; j++) {
        row[j]! /= factor;
        result[j]![i]! *= factor;
      }
    }
  }
  return result;
}

function ofBlock(block: Matrix): Complex[] {
  if (block.length === 1) return [[block[0]![0]! + 0, 0]];
  const even = balanced(block);
  const size = largest(even.map(largest));
  // The QR iteration would never end.
  if (!Number.isFinite(size)) return block.map(() => [NaN, 0]);
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(
    even.map((row) => row.map((value) => value / size)),
  );
  return realEigenvalues.map((re, k) => {
    const im = imaginaryEigenvalues[k]!;
    return [Math.abs(re) < ROUNDING ? 0 : re * size, Math.abs(im) < SPLIT * Math.abs(re) + ROUNDING ? 0 : im * size];
  });
}

/** Of a matrix of finite numbers, in no order. */
export const eigenvaluesOf = (matrix: Matrix): Complex[] =>
  blocksOf(matrix).flatMap((block) => ofBlock(submatrix(matrix, block)));

export const spectralRadius = (matrix: Matrix): number => largest(eigenvaluesOf(matrix).map(modulus));
