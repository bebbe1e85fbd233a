import { compileModel, compileWith } from '../compile/compile.ts';
import { Programs } from '../compile/programs.ts';
import { startValues } from '../compile/start.ts';
import type { Model } from '../model/model.ts';
import { valuesToSet } from './names.ts';
import type { RunOptions } from './options.ts';

const DEFAULT_POINTS = 101;

/**
 * Each compartment's history, from as far back as `delay` and `memory` look up to the start. Undefined without
 * them, or with space. Throws a `ModelError` if the model is at fault.
 */
export function pastOf(
  model: Model,
  { set, points = DEFAULT_POINTS }: Pick<RunOptions, 'set' | 'points'> = {},
): { time: Float64Array; columns: Float64Array[] } | undefined {
  const given = valuesToSet(compileModel(model), set);
  const compiled = compileWith(model, given);
  const { tape, lags, kernels, histories } = compiled;
  if (model.space || histories.length === 0) return undefined;
  const { start, kind } = model.time;
  const programs = Programs.of(compiled, model.solver?.evaluator ?? 'generated');
  const values = startValues(programs, start, given);
  programs.computing(lags.map(({ length }) => length))(values);
  const reaches = [
    ...lags.map(({ length }) => values[length] || 0),
    // The kernel's mean and two standard deviations.
    ...kernels.map(({ scale, order }) => values[scale]! * (order + 2 * Math.sqrt(order))),
  ];
  const span = reaches.reduce((most, reach) => Math.max(most, reach), 0);
  if (span === 0) return undefined;

  const isDiscrete = kind === 'discrete';
  const gaps = Math.max(1, Math.min(points - 1, isDiscrete ? Math.round(span) : Infinity));
  const time = Float64Array.from({ length: gaps + 1 }, (_, i) => {
    const age = (span * (gaps - i)) / gaps;
    return start - (isDiscrete ? Math.round(age) : age);
  });
  const columns = histories.map(() => new Float64Array(time.length));
  const program = programs.computing(histories);
  time.forEach((t, i) => {
    values[tape.time] = t;
    program(values);
    histories.forEach((slot, j) => (columns[j]![i] = values[slot]!));
  });
  return { time, columns };
}
