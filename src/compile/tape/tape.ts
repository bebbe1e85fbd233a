import type { Place } from '../../model/diagnostics/diagnostic.ts';
import {
  type Apply,
  LIST_OPERATIONS,
  type ListOperation,
  type Operation,
  OPERATIONS,
  type PlainOperation,
  SWITCHING,
} from './operations.ts';

/** Where a value is kept in a `Float64Array`, and the index of the instruction that computes it. */
export type Slot = number;

export const ON_TIME = 1;
export const ON_STATE = 2;
export const ON_PAST = 4;
/**
 * Depends on a density in one of many cells. Its jumps and kinks are left to error control: locating each one in
 * each cell would cost the square of the cells.
 */
export const ON_DENSITY = 8;

export interface Instruction {
  readonly slot: Slot;
  readonly operation: Operation | 'literal' | 'input';
  readonly args: readonly Slot[];
  /** A sum of the `ON_` flags: 0 for what stays the same throughout a run. */
  readonly varies: number;
  /** A literal's value, an input's before any is written, or a compartment's index. */
  readonly value: number;
  readonly compute?: Apply;
  /** The numbers that a table's operation reads. */
  readonly list?: Float64Array;
  /** The first formula that needed it. */
  readonly owner?: Place;
}

export interface Computed extends Instruction {
  readonly operation: Operation;
  readonly compute: Apply;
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

  /** A value from the run's past, which is written into its slot along with the time. */
  recalled(atStart: number, flags = 0): Slot {
    return this.push('input', [], ON_PAST | flags, atStart);
  }

  frozen(slot: Slot): Slot {
    return this.shared(`frozen ${slot}`, () => this.push('frozen', [slot], 0));
  }

  consult(operation: ListOperation, list: Float64Array, argument: Slot): Slot {
    return this.push(operation, [argument], this.at(argument).varies, NaN, list);
  }

  /** Computed once at the start, and written by the integrator from then on. */
  compartment(index: number, set: Slot, formula: Slot, flags = 0): Slot {
    return this.push('initial', [set, formula], ON_STATE | flags, index);
  }

  apply(operation: PlainOperation, ...args: Slot[]): Slot {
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

  private push(
    operation: Instruction['operation'],
    args: Slot[],
    varies: number,
    value = NaN,
    list?: Float64Array,
  ): Slot {
    const slot = this.instructions.length;
    const compute = list ? LIST_OPERATIONS[operation as ListOperation](list) : OPERATIONS[operation as PlainOperation];
    this.instructions.push({ slot, operation, args, varies, value, compute, list, owner: this.owner });
    return slot;
  }
}

export const interpret = ({ compute, args }: Computed, values: Float64Array): number =>
  compute(values[args[0]!]!, values[args[1] ?? 0]!, values[args[2] ?? 0]!);

export const isComputed = (instruction: Instruction): instruction is Computed => instruction.args.length > 0;

export const isCompartment = ({ operation }: Instruction): boolean => operation === 'initial';

/** Whether it has to be computed again when the time or the state changes. */
export const isVarying = (instruction: Instruction): instruction is Computed =>
  instruction.varies !== 0 && isComputed(instruction) && !isCompartment(instruction);

export const isLooseSwitch = ({ varies, operation }: Instruction): boolean =>
  (varies & ON_DENSITY) !== 0 && SWITCHING.has(operation);

export const isSwitch = (instruction: Instruction): instruction is Computed =>
  instruction.varies !== 0 && !(instruction.varies & ON_DENSITY) && SWITCHING.has(instruction.operation);

export const varyingArgs = (instruction: Instruction): readonly Slot[] =>
  isVarying(instruction) ? instruction.args : [];
