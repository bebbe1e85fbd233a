import { type Diagnostic, isError } from '../model/diagnostics/diagnostic.ts';
import { Findings } from './findings.ts';
import type { Plan } from './plan.ts';
import type { Batch } from './runs.ts';
import type { Sliced } from './task.ts';

export const STATISTICS = ['mean', 'sd', 'q05', 'q50', 'q95'] as const;

/** One column over the runs. Each array has a value for each time. */
export interface Spread extends Record<(typeof STATISTICS)[number], Float64Array> {
  /** The first 20 runs. */
  paths: Float64Array[];
  /** The share of runs in which it was above zero, and is zero at the end. */
  diedOut: number;
  /** The share that died out without ever reaching a tenth of the highest peak among the runs. */
  diedEarly: number;
}

const PATHS_KEPT = 20;
const EARLY = 0.1;

/** Gathers batches, in the order of their runs. */
export class Tally {
  done = 0;
  /** Whether a run has failed. The others alone would be a biased sample. */
  hasFailed = false;
  private readonly findings = new Findings();
  private readonly columns;

  constructor(private readonly plan: Plan) {
    this.columns = plan.columns.map(() => ({
      /** Row after row, with room for every run. Summing up sorts each row. */
      samples: new Float64Array(plan.times.length * plan.runs),
      paths: [] as Float64Array[],
      highest: -Infinity,
      peaksOfDead: [] as number[],
    }));
  }

  get diagnostics(): Diagnostic[] {
    return [...this.plan.warnings, ...this.findings.all];
  }

  get error(): Diagnostic | undefined {
    return this.findings.all.find(isError);
  }

  /** Tells whether to go on. */
  add({ runs, pages, diagnostics }: Batch): boolean {
    const rows = this.plan.times.length;
    const room = this.plan.runs;
    const count = this.columns.length;
    this.columns.forEach((column, c) => {
      for (let run = 0; run < runs; run++) {
        const page = run * count * (rows + 1);
        const first = page + c * rows;
        for (let row = 0; row < rows; row++) column.samples[row * room + this.done + run] = pages[first + row]!;
        if (column.paths.length < PATHS_KEPT) column.paths.push(pages.slice(first, first + rows));
        const peak = pages[page + count * rows + c]!;
        column.highest = Math.max(column.highest, peak);
        if (peak > 0 && pages[first + rows - 1] === 0) column.peaksOfDead.push(peak);
      }
    });
    this.done += runs;
    for (const diagnostic of diagnostics) this.findings.add(diagnostic);
    this.hasFailed = diagnostics.some(isError);
    return !this.hasFailed;
  }

  /** By column, over the runs so far. After a failure there are no rows. */
  *spreads(): Sliced<Spread[]> {
    const { done, plan } = this;
    const rows = this.hasFailed ? 0 : plan.times.length;
    const blank = () => new Float64Array(rows);
    const share = (runs: number[]) => (this.hasFailed ? NaN : runs.length / done);
    const spreads: Spread[] = [];
    for (const { samples, paths, highest, peaksOfDead } of this.columns) {
      const spread = {
        mean: blank(),
        sd: blank(),
        q05: blank(),
        q50: blank(),
        q95: blank(),
        paths: this.hasFailed ? [] : [...paths],
        diedOut: share(peaksOfDead),
        diedEarly: share(peaksOfDead.filter((peak) => peak < EARLY * highest)),
      };
      for (let row = 0; row < rows; row++) {
        describe(samples.subarray(row * plan.runs, row * plan.runs + done).sort(), spread, row);
        yield;
      }
      spreads.push(spread);
    }
    return spreads;
  }
}

function describe(sorted: Float64Array, spread: Spread, row: number): void {
  const { length } = sorted;
  let sum = 0;
  for (let i = 0; i < length; i++) sum += sorted[i]!;
  const mean = sorted[0] === sorted[length - 1] ? sorted[0]! : sum / length;
  let squares = 0;
  for (let i = 0; i < length; i++) squares += (sorted[i]! - mean) * (sorted[i]! - mean);
  spread.mean[row] = mean;
  spread.sd[row] = Math.sqrt(squares / Math.max(length - 1, 1));
  spread.q05[row] = quantile(sorted, 5);
  spread.q50[row] = quantile(sorted, 50);
  spread.q95[row] = quantile(sorted, 95);
}

/** Linear between the two nearest values, as R and NumPy do by default. NaN sorts last, and spoils every quantile. */
function quantile(sorted: Float64Array, percent: number): number {
  if (Number.isNaN(sorted.at(-1))) return NaN;
  const hundredths = (sorted.length - 1) * percent;
  const below = sorted[Math.floor(hundredths / 100)]!;
  const above = sorted[Math.ceil(hundredths / 100)]!;
  return below === above ? below : below + ((above - below) * (hundredths % 100)) / 100;
}
