import type { Field } from '../field.ts';
import type { Path } from '../system.ts';
import { OPERATIONS } from '../tape/operations.ts';
import {
  type Computed,
  type Instruction,
  isCompartment,
  isSwitch,
  isVarying,
  type Slot,
  type Tape,
  varyingArgs,
} from '../tape/tape.ts';
import { Intervals } from './intervals.ts';

export function interpret({ operation, args }: Computed, values: Float64Array): number {
  return OPERATIONS[operation](values[args[0]!]!, values[args[1] ?? 0]!, values[args[2] ?? 0]!);
}

/** Follows a few instructions along a step, with the field's switches as they are locked. */
export class Probe {
  readonly values: Float64Array;
  readonly bounds: Intervals;
  private readonly tape: Tape;
  private compartments: Instruction[] = [];
  private smooth: Computed[] = [];

  constructor(private readonly field: Field) {
    this.tape = field.programs.model.tape;
    this.values = field.frame.values.slice();
    this.bounds = new Intervals(this.values);
  }

  /** To be called whenever the locks change. */
  follow(roots: readonly Slot[]): void {
    const cone = this.tape.cone(roots, (instruction) => (isSwitch(instruction) ? [] : varyingArgs(instruction)));
    this.compartments = cone.filter(isCompartment);
    this.smooth = cone.filter((instruction) => !isSwitch(instruction)).filter(isVarying);
    for (const { slot } of cone.filter(isSwitch)) {
      const locked = (this.values[slot] = this.field.frame.values[slot]!);
      this.bounds.set(slot, locked, locked);
    }
  }

  /** Fills `values`. With `forgiving`, a compartment that is below zero only by solver error counts as zero. */
  at(path: Path, t: number, forgiving = false): void {
    const { values } = this;
    values[this.tape.time] = t;
    for (const { slot, value: index } of this.compartments) {
      const value = path.valueAt(index, t);
      values[slot] = forgiving && value < 0 && value >= -this.field.slack[index]! ? 0 : value;
    }
    for (const instruction of this.smooth) values[instruction.slot] = interpret(instruction, values);
  }

  /** Fills `bounds`. */
  between(path: Path, from: number, to: number): void {
    const { bounds } = this;
    bounds.set(this.tape.time, from, to);
    for (const { slot, value: index } of this.compartments)
      path.enclose(index, from, to, bounds.low, bounds.high, slot);
    for (const instruction of this.smooth) bounds.compute(instruction);
  }
}
