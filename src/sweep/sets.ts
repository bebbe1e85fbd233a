import type { Sliced, Task } from '../chance/task.ts';
import { checkModel } from '../compile/check.ts';
import { diagnose, type Diagnostic } from '../model/diagnostics/diagnostic.ts';
import { ModelError } from '../model/diagnostics/error.ts';
import { LIMITS } from '../model/limits.ts';
import type { Model } from '../model/model.ts';
import { canonicalName } from '../model/names.ts';
import { badOption, type RunOptions } from '../run/options.ts';
import { Run } from '../run/run.ts';
import { measure, type Measurement, type Survey } from './measure.ts';

/** A parameter, or a compartment's initial value, and the values to give it. */
export interface Varied {
  name: string;
  values: readonly number[];
}

/** The flags of `flusso sweep`. */
export interface SweepOptions extends RunOptions {
  /** One or two. The first changes slowest. */
  vary: readonly Varied[];
  /** Keep each set's curves, at the rows that `times` or `points` give. */
  curves?: boolean;
}

/** The parameter sets of a sweep, as work that threads can share. */
export class Sets implements Task<Measurement[]> {
  readonly total: number;
  readonly width: number;
  readonly columns: string[];
  /** The model's own, which every run repeats. */
  readonly warnings: Diagnostic[];
  private readonly vary: readonly Varied[];
  private readonly options: RunOptions;
  private readonly survey: Survey;

  /** Throws a `ModelError` if the model or the options are at fault. */
  constructor(
    private readonly model: Model,
    { vary = [], curves, ...options }: SweepOptions,
  ) {
    const names = new Set(vary.map(({ name }) => canonicalName(name)));
    const hasValues = vary.every(({ values }) => values.length > 0 && values.every(Number.isFinite));
    if (names.size !== vary.length || names.size < 1 || names.size > 2 || !hasValues)
      throw badOption('vary', vary.map(({ name }) => name).join(', '), 'vary');
    if (model.space) throw new ModelError(diagnose('noSweepInSpace', {}));
    this.vary = vary;
    const fixed = Object.entries(options.set ?? {}).filter(([name]) => !names.has(canonicalName(name)));
    this.options = { ...options, set: Object.fromEntries(fixed) };

    const { names: columns, grid } = new Run(model, this.optionsOf(0));
    this.columns = columns;
    this.warnings = checkModel(model);
    this.total = vary.reduce((product, { values }) => product * values.length, 1);
    this.width = columns.length * (3 + (curves ? grid.rows : 0));
    if (this.total > LIMITS.sweepSets || this.total * this.width > LIMITS.values) throw tooManySets();
    const curveTimes = curves ? Float64Array.from({ length: grid.rows }, (_, row) => grid.timeOf(row)) : undefined;
    this.survey = { columns: columns.length, curveTimes };
  }

  /** The varied names with their values in the set of this number. */
  at(index: number): [name: string, value: number][] {
    const strides = [this.vary[1]?.values.length ?? 1, 1];
    return this.vary.map(({ name, values }, i) => [name, values[Math.floor(index / strides[i]!) % values.length]!]);
  }

  *compute(from: number, to: number): Sliced<Measurement[]> {
    const measurements: Measurement[] = [];
    for (let index = from; index < to; index++) {
      try {
        measurements.push(yield* measure(this.model, this.optionsOf(index), this.survey));
      } catch (fault) {
        if (!(fault instanceof ModelError)) throw fault;
        measurements.push({ outcomes: null, diagnostics: [...fault.diagnostics] });
      }
    }
    return measurements;
  }

  private optionsOf(index: number): RunOptions {
    return { ...this.options, set: { ...this.options.set, ...Object.fromEntries(this.at(index)) } };
  }
}

export const tooManySets = (): ModelError =>
  new ModelError(diagnose('sweepTooLarge', { sets: LIMITS.sweepSets, values: LIMITS.values }));
