import type { Term } from '../compile/compile.ts';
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
  /** The time, then `state`, then `observed`. */
  private readonly values: Float64Array;
  private readonly state: Float64Array;
  private readonly observed: Float64Array;
  private readonly sources: Int32Array;
  private readonly reported = new Set<Term>();

  constructor(
    private readonly system: ModelSystem,
    columns: readonly Column[],
    totals: readonly Term[],
    private readonly isQuiet: boolean,
  ) {
    const { size } = system;
    const totalsAt = new Map(totals.map((term, i) => [term, 1 + size - totals.length + i]));
    this.sources = Int32Array.from(columns, ({ kind, term }) => {
      if (!term) return 0;
      if (kind === 'total') return totalsAt.get(term)!;
      return term.place.list === 'compartments' ? 1 + term.place.index : size + this.computed.push(term);
    });
    this.values = new Float64Array(1 + size + this.computed.length);
    this.state = this.values.subarray(1, 1 + size);
    this.observed = this.values.subarray(1 + size);
    if (this.computed.length > 0) this.observe = system.observer(this.computed.map(({ slot }) => slot));
    this.rows = new Rows(columns.length);
    this.cost = 4 * (size + columns.length) + (this.observe ? system.cost : 0);
  }

  record(path: Path, t: number): void {
    this.values[0] = t;
    path.stateAt(t, this.state);
    if (this.observe && !this.observe(t, this.state, this.observed) && !this.isQuiet) this.report(t);
    this.rows.add(t, this.values, this.sources);
  }

  private report(time: number): void {
    this.computed.forEach((term, i) => {
      if (Number.isFinite(this.observed[i]) || this.reported.has(term)) return;
      this.reported.add(term);
      const found = this.system.explainAt(time, this.state, term);
      if (found)
        this.diagnostics.push(diagnose('columnNotANumber', { time, ...found.why }, { element: found.element }));
    });
  }
}
