import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SparseLu } from '../../src/integrate/sparse-lu.ts';

function patternOf(rows: number[][]) {
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, i) => (starts[i + 1] = starts[i]! + row.length));
  return { starts, columns: Int32Array.from(rows.flat()) };
}

it('solves random sparse systems', () => {
  const shapes = fc.integer({ min: 1, max: 15 }).chain((size) => {
    const row = fc.uniqueArray(fc.nat(size - 1), { maxLength: 4 });
    return fc.array(row, { minLength: size, maxLength: size });
  });
  const entry = (i: number, j: number) => Math.sin(1 + 7 * i + 3 * j);
  const property = fc.property(shapes, (rows) => {
    const b = Float64Array.from(rows, (row, i) => row.reduce((sum, j) => sum - entry(i, j) * j, 5 * i));
    const matrix = SparseLu.of(patternOf(rows))!;
    matrix.factorise(5, Float64Array.from(rows.flatMap((row, i) => row.map((j) => entry(i, j)))));
    matrix.solve(b);
    b.forEach((x, i) => expect(x).toBeCloseTo(i, 11));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('fills in nothing around a compartment that meets all the others', () => {
  const all = Array.from({ length: 1000 }, (_, i) => i);
  expect(SparseLu.of(patternOf(all.map((i) => (i === 0 ? all : [0, i]))))!.cost(1)).toBeLessThan(6000);
});
