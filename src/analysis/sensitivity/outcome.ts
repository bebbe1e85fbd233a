import type { Sliced } from '../../chance/task.ts';
import { freshName } from '../../edit/naming.ts';
import { diagnose, type Diagnostic, isError } from '../../model/diagnostics/diagnostic.ts';
import { ModelError } from '../../model/diagnostics/error.ts';
import { flowOfTotal } from '../../model/elements.ts';
import type { Model } from '../../model/model.ts';
import { gridOf } from '../../run/options.ts';
import { type RunOptions, streamRun } from '../../run/stream.ts';
import { measure } from '../../sweep/measure.ts';

export type OutcomeName = 'peak' | 'peakTime' | 'final' | 'mean';

export interface Reading {
  /** NaN if the run failed. A time is counted from the start. */
  value: number;
  /** Whether the peak is only the first or the last value of the run. */
  edge?: 'start' | 'end';
  diagnostics: Diagnostic[];
}

/** Adds a compartment that sums a quantity, so that the solver's accuracy holds for the sum too, across any jump. */
function withSum(model: Model, quantity: string): { model: Model; sum: string } {
  const sum = freshName(model, 'accumulated');
  const grown = { ...model, compartments: [...model.compartments, { name: sum, initial: 0, signed: true }] };
  const flow = { name: freshName(grown, 'accumulating'), to: sum, rate: quantity };
  return { model: { ...grown, flows: [...model.flows, flow] }, sum };
}

/** Reads one outcome of one column off accurate runs, whatever solver the model itself asks for. */
export class Gauge {
  /** From the first time of the run to the last. */
  readonly span: number;
  private readonly model: Model;
  private readonly columns: string[];

  constructor(
    model: Model,
    private readonly column: string,
    private readonly outcome: OutcomeName,
  ) {
    this.model = model.solver ? { ...model, solver: undefined } : model;
    this.columns = [column];
    const { start, end } = gridOf(model, { points: 2 });
    this.span = end - start;
    if (outcome !== 'mean') return;
    const flow = flowOfTotal(column);
    const total = flow === undefined ? undefined : withSum(this.model, flow);
    const summed = withSum(total?.model ?? this.model, total?.sum ?? column);
    this.model = summed.model;
    this.columns.push(summed.sum);
  }

  *read(set: RunOptions['set'], rtol: number): Sliced<Reading> {
    try {
      const isPeak = this.outcome === 'peak' || this.outcome === 'peakTime';
      const reading = yield* isPeak ? this.atPeak({ set, rtol }) : this.atEnd({ set, rtol });
      const { value, diagnostics } = reading;
      if (diagnostics.some(isError)) return { value: NaN, diagnostics };
      if (Number.isFinite(value)) return reading;
      return { value: NaN, diagnostics: [diagnose('noOutcome', { column: this.column }), ...diagnostics] };
    } catch (fault) {
      if (fault instanceof ModelError) return { value: NaN, diagnostics: [...fault.diagnostics] };
      throw fault;
    }
  }

  /** How large the outcome could be expected to be, were it not for cancellation. */
  *scale(set: RunOptions['set']): Sliced<number> {
    if (this.outcome === 'peakTime') return this.span;
    let largest = 0;
    for (const { columns } of streamRun(this.model, { set, columns: [this.column], withSteps: true })) {
      for (const value of columns[0]!) if (Number.isFinite(value)) largest = Math.max(largest, Math.abs(value));
      yield;
    }
    return largest;
  }

  private *atPeak(options: RunOptions): Sliced<Reading> {
    const { model, columns } = this;
    const { outcomes, diagnostics } = yield* measure(model, { ...options, columns }, { columns: 1 });
    if (!outcomes) return { value: NaN, diagnostics };
    const { peak, peakTime } = outcomes[0]!;
    const elapsed = peakTime - model.time.start;
    const edge = elapsed === 0 ? 'start' : elapsed >= this.span ? 'end' : undefined;
    return { value: this.outcome === 'peak' ? peak : elapsed, edge, diagnostics };
  }

  private *atEnd(options: RunOptions): Sliced<Reading> {
    const stream = streamRun(this.model, { ...options, columns: this.columns, points: 2 });
    let last: number[] = [];
    let next = stream.next();
    for (; !next.done; next = stream.next()) {
      if (next.value.time.length > 0) last = next.value.columns.map((values) => values.at(-1)!);
      yield;
    }
    const [final = NaN, sum = NaN] = last;
    const mean = this.model.time.kind === 'discrete' ? (sum + final) / (this.span + 1) : sum / this.span;
    return { value: this.outcome === 'final' ? final : mean, diagnostics: next.value.diagnostics };
  }
}
