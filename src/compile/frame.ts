import type { Program } from './backends/backend.ts';
import type { CompiledModel } from './compile.ts';
import type { Past } from './past/past.ts';

/** One set of values for a model's slots, on which programs run. */
export class Frame {
  readonly values: Float64Array;
  private readonly time: number;
  private readonly compartments: Int32Array;

  constructor(
    private readonly model: CompiledModel,
    start: Float64Array,
    private readonly slack: Float64Array,
    private readonly past?: Past,
  ) {
    this.values = start.slice();
    this.time = model.tape.time;
    this.compartments = model.compartments;
  }

  load(t: number, y: Float64Array): void {
    const { values, compartments } = this;
    values[this.time] = t;
    for (let i = 0; i < compartments.length; i++) values[compartments[i]!] = y[i]!;
    this.past?.load(t, values);
  }

  /** Sets to zero the compartments that are below it only by solver error, and tells whether there were any. */
  forgive(): boolean {
    const { values, compartments, slack } = this;
    let any = false;
    const pardon = (slot: number, state: number): void => {
      if (!(values[slot]! < 0 && values[slot]! >= -slack[state]!)) return;
      values[slot] = 0;
      any = true;
    };
    compartments.forEach(pardon);
    for (const { recalls } of this.model.lags) for (const { slot, state } of recalls) pardon(slot, state);
    return any;
  }

  /**
   * Fills `out` with the slots `roots`, and tells whether all are finite. A value that is not gets a second
   * chance with solver error forgiven, which is how sqrt(-1e-20) comes to be 0 while nothing is clamped.
   */
  evaluate(program: Program, roots: Int32Array, t: number, y: Float64Array, out: Float64Array): boolean {
    const { values } = this;
    this.load(t, y);
    program(values);
    let isFinite = true;
    for (let i = 0; i < roots.length; i++) if (!Number.isFinite((out[i] = values[roots[i]!]!))) isFinite = false;
    if (isFinite) return true;
    if (!this.forgive()) return false;
    program(values);
    for (let i = 0; i < roots.length; i++) if (!Number.isFinite(out[i])) out[i] = values[roots[i]!]!;
    return out.every(Number.isFinite);
  }
}
