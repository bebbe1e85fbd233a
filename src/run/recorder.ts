import type { CompiledModel, Term } from '../compile/compiled.ts';
import type { ModelSystem, Observer } from '../compile/model-system.ts';
import type { Path } from '../compile/system.ts';
import { diagnose, type Diagnostic } from '../model/diagnostics/diagnostic.ts';
import type { Column } from './names.ts';
import { Rows } from './rows.ts';

/** Turns points of the solution into rows of the columns that were asked for. */
export class Recorder {
  readonly rows: Rows;
  readonly diagnostics: Diagnostic[] = [];
  /** Roughly how many operations a row costs. */
  readonly cost: number;
  private readonly computed: Term[] = [];
  private readonly observe?: Observer;
  /** The time, then the cells' `centres`, then `state`, then `observed`. */
  private readonly values: Float64Array;
  private readonly state: Float64Array;
  private readonly observed: Float64Array;
  private readonly sources: Int32Array;
  private readonly reported = new Set<Term['place']>();

  /** `totals` are the flows whose running totals, cell after cell, are the system's last states. */
  constructor(
    private readonly system: ModelSystem,
    { tape, profiles, compartments, cells }: CompiledModel,
    centres: Float64Array,
    columns: readonly Column[],
    totals: readonly Term[],
    private readonly isQuiet: boolean,
  ) {
    const stateAt = 1 + centres.length;
    const observedAt = stateAt + system.size;
    const sourceOf = ({ kind, term }: Column, cell: number): number => {
      if (!term) return kind === 'place' ? 1 + cell : 0;
      if (kind === 'total') return stateAt + compartments.length + totals.indexOf(term) * cells + cell;
      const slot = profiles.get(term)![cell]!;
      if (term.place.list === 'compartments') return stateAt + tape.at(slot).value;
      return observedAt + this.computed.push({ slot, place: term.place }) - 1;
    };
    this.sources = Int32Array.from(
      columns.flatMap((column) => Array.from({ length: cells }, (_, cell) => sourceOf(column, cell))),
    );
    this.values = new Float64Array(observedAt + this.computed.length);
    this.values.set(centres, 1);
    this.state = this.values.subarray(stateAt, observedAt);
    this.observed = this.values.subarray(observedAt);
    if (this.computed.length > 0) this.observe = system.observer(this.computed.map(({ slot }) => slot));
    this.rows = new Rows(columns.length, cells);
    this.cost = 4 * (system.size + this.sources.length) + (this.observe ? system.cost : 0);
  }

  /** The row is labelled `t`, and holds the solution at `at`, which may differ from it by rounding. */
  record(path: Path, t: number, at = t): void {
    this.values[0] = t;
    path.stateAt(at, this.state);
    if (this.observe && !this.observe(at, this.state, this.observed) && !this.isQuiet) this.report(at);
    this.rows.add(t, this.values, this.sources);
  }

  private report(time: number): void {
    this.computed.forEach((term, i) => {
      if (Number.isFinite(this.observed[i]) || this.reported.has(term.place)) return;
      this.reported.add(term.place);
      const found = this.system.explainAt(time, this.state, term);
      if (found)
        this.diagnostics.push(diagnose('columnNotANumber', { time, ...found.why }, { element: found.element }));
    });
  }
}
