import type { Diagnostic } from '../model/diagnostics/diagnostic.ts';
import type { EnsembleOptions, Plan } from './plan.ts';

/**
 * After a run has failed, the options of an ensemble that ends earlier, if any row is left. The runs that did not
 * fail would be a biased sample, so rows come only from an ensemble whose runs all reach them.
 */
export function retreat(
  { times, start }: Plan,
  options: EnsembleOptions,
  error: Diagnostic,
): EnsembleOptions | undefined {
  const { time = start } = error.values as { time?: number };
  // Close to an explosion or a limit, every run would take as many jumps as the one that failed.
  const share = error.code === 'too-large' ? 0 : error.code === 'blow-up' ? 0.5 : 1;
  const earlier = times.filter((t, row) => t < time && t - start <= share * (time - start) && row < times.length - 1);
  return earlier.length > 0 ? { ...options, points: undefined, times: earlier } : undefined;
}
