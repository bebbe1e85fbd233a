import type { Field } from '../field.ts';
import { Gradients } from '../tape/chain-rule.ts';
import type { Instruction, Slot } from '../tape/tape.ts';

/** A switch, with its values on the two sides of a threshold. */
export interface Change {
  slot: Slot;
  before: number;
  after: number;
}

export type Side = 'before' | 'after';

/** Far enough from a threshold that rounding cannot put a state on the wrong side. */
const MARGIN = 1e-13;

/** The states at which one switch changes. */
export class Surface {
  /** What crossing it adds to the derivative. */
  readonly jump: Float64Array;
  /** Its row of the linear system for the shares, with the right-hand side last. */
  readonly row: number[] = [];
  /** The share of the time that is spent on the far side. */
  share = 0;
  attracts = false;
  private readonly instruction: Instruction;
  private readonly normal: Gradients;
  private readonly gradient: Float64Array;
  private readonly byTime = new Float64Array(1);
  private distance = 0;
  private size = 0;

  /** `dependents` are the switches that may differ between its sides, and so cannot be held. */
  constructor(
    { programs, roots }: Field,
    readonly change: Change,
    readonly dependents: readonly Slot[],
  ) {
    const { tape, links, guards } = programs.model;
    const guard = guards.get(change.slot)!;
    this.instruction = tape.at(change.slot);
    this.normal = programs.keep(`normal ${guard}`, () => Gradients.of(tape, links, [guard])!);
    this.gradient = new Float64Array(this.normal.columns.length);
    this.jump = new Float64Array(roots.length);
  }

  /** Whether both sides push the state towards it. */
  get holds(): boolean {
    return this.attracts && this.share >= 0 && this.share <= 1;
  }

  /** How fast it moves by itself. */
  get drift(): number {
    return this.byTime[0]!;
  }

  /** Takes its position and slope from slots that hold the partial derivatives. */
  measure(values: Float64Array): void {
    const { operation, args, list } = this.instruction;
    const middle = (this.change.before + this.change.after) / 2;
    const level = operation === 'floor' ? middle + 0.5 : operation === 'ceil' ? middle - 0.5 : middle;
    const rising = values[args.at(-1)!]!;
    const threshold = args.length === 2 ? values[args[0]!]! : (list?.[Math.floor(middle)] ?? level);
    this.distance = rising - threshold;
    this.size = Math.abs(rising) + Math.abs(threshold);
    this.normal.evaluate(values, this.gradient, this.byTime);
  }

  /** How fast a velocity carries the state across it. */
  across(velocity: Float64Array): number {
    const { gradient, normal } = this;
    let sum = 0;
    for (let k = 0; k < gradient.length; k++) sum += gradient[k]! * velocity[normal.columns[k]!]!;
    return sum;
  }

  /** Moves the state that was measured to just one side, and sets the switch to match. */
  place(side: Side, y: Float64Array, values: Float64Array): void {
    const { gradient, normal, change } = this;
    values[change.slot] = change[side];
    let steepness = 0;
    let { size } = this;
    for (let k = 0; k < gradient.length; k++) {
      steepness += gradient[k]! ** 2;
      size += Math.abs(gradient[k]! * y[normal.columns[k]!]!);
    }
    const direction = Math.sign(change.after - change.before) * (side === 'after' ? 1 : -1);
    const shift = (direction * (MARGIN * size + 1e-200) - this.distance) / steepness;
    if (Number.isFinite(shift))
      for (let k = 0; k < gradient.length; k++) y[normal.columns[k]!]! += shift * gradient[k]!;
  }
}

/** Gauss–Jordan elimination. A surface that attracts has a pivot that is not zero. */
export function solveShares(surfaces: readonly Surface[]): void {
  const count = surfaces.length;
  for (let i = 0; i < count; i++) {
    const pivot = surfaces[i]!.row;
    for (const { row } of surfaces) {
      if (row === pivot || row[i] === 0 || pivot[i] === 0) continue;
      const factor = row[i]! / pivot[i]!;
      for (let j = i; j <= count; j++) row[j]! -= factor * pivot[j]!;
    }
  }
  for (let i = 0; i < count; i++) surfaces[i]!.share = surfaces[i]!.row[count]! / surfaces[i]!.row[i]!;
}
