/** out = factor × Σ weights[j] × vectors[j], plus `base` if there is one. */
export function combine(
  out: Float64Array,
  base: Float64Array | undefined,
  factor: number,
  weights: Float64Array,
  vectors: readonly Float64Array[],
): void {
  for (let i = 0; i < out.length; i++) {
    let sum = 0;
    for (let j = 0; j < weights.length; j++) sum += weights[j]! * vectors[j]![i]!;
    out[i] = base ? base[i]! + factor * sum : factor * sum;
  }
}

export const vectors = (count: number, size: number): Float64Array[] =>
  Array.from({ length: count }, () => new Float64Array(size));

export const weightsOf = (row: readonly number[]): Float64Array => Float64Array.from(row);
