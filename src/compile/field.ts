import { LIMITS } from '../model/limits.ts';
import type { Program } from './backends/backend.ts';
import { Frame } from './frame.ts';
import type { Past } from './past/past.ts';
import type { Programs } from './programs.ts';
import type { Jacobian } from './system.ts';
import { Gradients } from './tape/chain-rule.ts';
import { type RoundoffBound, roundoffBound } from './tape/roundoff.ts';
import { type Instruction, isSwitch, type Slot, varyingArgs } from './tape/tape.ts';

/** The right-hand side and its derivatives, with some of its switches held at what their slots say. */
export class Field {
  readonly frame: Frame;
  /** All that leads to the right-hand side, through its switches too. */
  readonly cone: readonly Instruction[];
  /** The last evaluation that was not finite, to explain a failure with. */
  readonly failed: Frame;
  private readonly outputs: Int32Array;
  private readonly key: string;
  private readonly spare: Frame;
  private held: ReadonlySet<Slot> = new Set();
  private program: Program;
  private unheld: Program;
  private partials?: Program;
  private bound?: RoundoffBound;

  constructor(
    readonly programs: Programs,
    readonly roots: readonly Slot[],
    start: Float64Array,
    readonly slack: Float64Array,
    readonly past?: Past,
  ) {
    const { model } = programs;
    this.frame = new Frame(model, start, slack, past);
    this.spare = new Frame(model, start, slack, past);
    this.failed = new Frame(model, start, slack, past);
    this.outputs = Int32Array.from(roots);
    this.key = roots.join();
    this.cone = programs.keep(`cone ${this.key}`, () => model.tape.cone(roots, varyingArgs));
    this.program = this.unheld = programs.computing(roots);
  }

  hold(switches: ReadonlySet<Slot>): void {
    this.held = switches;
    this.program = this.programs.computing(this.roots, switches);
    this.partials = undefined;
  }

  derivative(t: number, y: Float64Array, slope: Float64Array): boolean {
    if (this.frame.evaluate(this.program, this.outputs, t, y, slope)) return true;
    // A held branch may have no value past its switch, as in if(t < 5, sqrt(5 - t), 0).
    if (this.held.size > 0 && this.spare.evaluate(this.unheld, this.outputs, t, y, slope)) return true;
    this.failed.load(t, y);
    return false;
  }

  /** The slots at this point, with the partial derivatives of every instruction in the cone and of its guards. */
  linearise(t: number, y: Float64Array): Float64Array {
    this.partials ??= this.programs.keep(`partials ${this.key} holding ${[...this.held].join()}`, () => {
      const { links } = this.programs.model;
      const slots = this.cone.filter((instruction) => !isSwitch(instruction)).map(({ slot }) => slot);
      const partials = slots.flatMap((slot) => links.get(slot) ?? []).map(({ partial }) => partial);
      return this.programs.computing([...slots, ...partials], this.held);
    });
    this.frame.load(t, y);
    this.partials(this.frame.values);
    return this.frame.values;
  }

  roundoff(t: number, y: Float64Array, noise: Float64Array): void {
    const { tape, links } = this.programs.model;
    this.bound ??= this.programs.keep(`roundoff ${this.key}`, () => roundoffBound(tape, links, this.roots));
    this.bound(this.linearise(t, y), noise);
  }

  jacobian(): Jacobian | undefined {
    const { tape, links, cells } = this.programs.model;
    const rows = this.programs.keep(`jacobian ${this.key}`, () =>
      Gradients.of(tape, links, this.roots, LIMITS.jacobianOperations),
    );
    return (
      rows && {
        starts: rows.starts,
        columns: rows.columns,
        isBanded: cells > 1,
        cost: rows.cost + this.cone.length,
        evaluate: (t, y, entries, byTime) => rows.evaluate(this.linearise(t, y), entries, byTime),
      }
    );
  }
}
