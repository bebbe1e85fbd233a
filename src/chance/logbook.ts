import type { Program } from '../compile/backends/backend.ts';
import type { Tape } from '../compile/tape/tape.ts';
import type { Diagnostic } from '../model/diagnostics/diagnostic.ts';
import type { Column } from '../run/names.ts';
import { lostValue } from './findings.ts';
import type { Plan } from './plan.ts';
import type { Population } from './population.ts';
import type { Rates } from './rates.ts';

/** Writes a run's rows, column after column, and then each column's peak. */
export class Logbook {
  /** The time of the next row. */
  due = 0;
  private row = 0;
  private page: Float64Array = new Float64Array();
  private readonly tape: Tape;
  private readonly columns: readonly Column[];
  private readonly times: Float64Array;
  private readonly observe: Program;
  /** By column: its slot, or for a total the complement of its channel. */
  private readonly sources: Int32Array;
  private readonly warned = new Set<number>();

  constructor(
    { programs, columns, times, channels }: Plan,
    private readonly values: Float64Array,
    private readonly population: Population,
    private readonly rates: Rates,
    private readonly warn: (warning: Diagnostic) => void,
  ) {
    this.tape = programs.model.tape;
    this.columns = columns;
    this.times = times;
    this.sources = Int32Array.from(columns, ({ kind, term }) =>
      kind === 'total' ? ~channels.findIndex(({ rate }) => rate === term) : (term?.slot ?? this.tape.time),
    );
    this.observe = programs.computing([...this.sources].filter((source) => source >= 0));
  }

  restart(page: Float64Array): void {
    this.page = page;
    this.row = 0;
    this.due = this.times[0]!;
  }

  /** Writes the present state to the rows that come before `time`. */
  writeBefore(time: number): void {
    const { values, sources, times, page, tape } = this;
    for (; this.due < time; this.due = ++this.row < times.length ? times[this.row]! : Infinity) {
      values[tape.time] = this.due;
      // A rate may lose its value at a time for which no jump is drawn.
      if (this.rates.isTimed) this.rates.update();
      this.observe(values);
      for (let c = 0; c < sources.length; c++) {
        const source = sources[c]!;
        const value = source < 0 ? this.population.counts[~source]! : values[source]!;
        page[c * times.length + this.row] = value;
        if (Number.isFinite(value) || this.warned.has(c)) continue;
        this.warned.add(c);
        this.warn(lostValue(tape, values, this.columns[c]!.term!, 'columnNotANumber'));
      }
    }
  }

  close(): void {
    this.writeBefore(Infinity);
    const { page, columns } = this;
    const rows = this.times.length;
    columns.forEach(({ term }, c) => {
      let peak = term?.place.list === 'compartments' ? this.population.highest[term.slot]! : -Infinity;
      for (let i = c * rows; i < (c + 1) * rows; i++) if (page[i]! > peak) peak = page[i]!;
      page[columns.length * rows + c] = peak;
    });
  }
}
