import type { Place } from '../../model/diagnostics/diagnostic.ts';
import { type Operation, SWITCHING } from './operations.ts';

/** Where a value is kept in a `Float64Array`, and the index of the instruction that computes it. */
export type Slot = number;

export const ON_TIME = 1;
export const ON_STATE = 2;

export interface Instruction {
  readonly slot: Slot;
  readonly operation: Operation | 'literal' | 'input';
  readonly args: readonly Slot[];
  /** `ON_TIME`, `ON_STATE`, both, or 0 for what stays the same throughout a run. */
  readonly varies: number;
  /** A literal's value, or a compartment's index. */
  readonly value: number;
  /** The first formula that needed it. */
  readonly owner?: Place;
}

export interface Computed extends Instruction {
  readonly operation: Operation;
}

/** All of a model's formulas as one straight line of instructions, in which nothing is computed twice. */
export class Tape {
  readonly instructions: Instruction[] = [];
  readonly time = this.push('input', [], ON_TIME);
  /** Given to the instructions that are added from now on. */
  owner?: Place;
  private readonly known = new Map<string, Slot>();

  at(slot: Slot): Instruction {
    return this.instructions[slot]!;
  }

  literal(value: number): Slot {
    return this.shared(String(value), () => this.push('literal', [], 0, value));
  }

  /** A value that is written into its slot before a run. */
  input(): Slot {
    return this.push('input', [], 0);
  }

  /** Computed once at the start, and written by the integrator from then on. */
  compartment(index: number, set: Slot, formula: Slot): Slot {
    return this.push('initial', [set, formula], ON_STATE, index);
  }

  apply(operation: Operation, ...args: Slot[]): Slot {
    const varies = args.reduce((all, arg) => all | this.at(arg).varies, 0);
    return this.shared(`${operation} ${args.join()}`, () => this.push(operation, args, varies));
  }

  find(operation: Operation, ...args: Slot[]): Slot | undefined {
    return this.known.get(`${operation} ${args.join()}`);
  }

  /** The instructions that lead to `roots`, in order, going back through the arguments that `follow` gives. */
  cone(roots: Iterable<Slot>, follow: (instruction: Instruction) => readonly Slot[]): Instruction[] {
    const found = new Set(roots);
    for (const slot of found) for (const arg of follow(this.at(slot))) found.add(arg);
    return Array.from(Int32Array.from(found).sort(), (slot) => this.at(slot));
  }

  private shared(key: string, create: () => Slot): Slot {
    if (!this.known.has(key)) this.known.set(key, create());
    return this.known.get(key)!;
  }

  private push(operation: Instruction['operation'], args: Slot[], varies: number, value = NaN): Slot {
    const slot = this.instructions.length;
    this.instructions.push({ slot, operation, args, varies, value, owner: this.owner });
    return slot;
  }
}

export const isComputed = (instruction: Instruction): instruction is Computed => instruction.args.length > 0;

export const isCompartment = ({ operation }: Instruction): boolean => operation === 'initial';

/** Whether it has to be computed again when the time or the state changes. */
export const isVarying = (instruction: Instruction): instruction is Computed =>
  instruction.varies !== 0 && isComputed(instruction) && !isCompartment(instruction);

export const isSwitch = (instruction: Instruction): instruction is Computed =>
  instruction.varies !== 0 && SWITCHING.has(instruction.operation);

export const varyingArgs = (instruction: Instruction): readonly Slot[] =>
  isVarying(instruction) ? instruction.args : [];
