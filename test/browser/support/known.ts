/** The SIR peak, from the first integral S + I − (N/R₀)·ln S. */
export function sirPeak(r0, S0 = 999, N = 1000) {
  const threshold = N / r0;
  return N - threshold - threshold * Math.log(S0 / threshold);
}

export const logistic = (start, capacity, rate, t) =>
  (capacity * start) / (start + (capacity - start) * Math.exp(-rate * t));
