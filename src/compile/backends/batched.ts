import type { Operation } from '../tape/operations.ts';
import type { Computed, Tape } from '../tape/tape.ts';
import type { Program } from './backend.ts';

/** Shorter programs are quicker as straight-line code, which longer ones would take too long to optimise. */
const LEAST_INSTRUCTIONS = 400;
const LEAST_MEAN_BATCH = 12;

/** Each instruction has four numbers in `at`: its slot, then its arguments'. */
type Loop = (v: Float64Array, at: Int32Array) => void;

const LOOPS: Partial<Record<Operation, Loop>> = {
  add(v, at) {
    for (let k = 0; k < at.length; k += 4) v[at[k]!] = v[at[k + 1]!]! + v[at[k + 2]!]!;
  },
  subtract(v, at) {
    for (let k = 0; k < at.length; k += 4) v[at[k]!] = v[at[k + 1]!]! - v[at[k + 2]!]!;
  },
  multiply(v, at) {
    for (let k = 0; k < at.length; k += 4) v[at[k]!] = v[at[k + 1]!]! * v[at[k + 2]!]!;
  },
  divide(v, at) {
    for (let k = 0; k < at.length; k += 4) v[at[k]!] = v[at[k + 1]!]! / v[at[k + 2]!]!;
  },
};

/** Runs a program that does the same things many times over, as one with space does, as a loop for each thing. */
export function batchedProgram(tape: Tape, instructions: readonly Computed[]): Program | undefined {
  if (instructions.length < LEAST_INSTRUCTIONS) return undefined;
  const depths = new Int32Array(tape.instructions.length);
  const layers: Map<Operation | Float64Array, Computed[]>[] = [];
  for (const instruction of instructions) {
    const depth = instruction.args.reduce((deepest, arg) => Math.max(deepest, depths[arg]!), 0);
    depths[instruction.slot] = depth + 1;
    const layer = (layers[depth] ??= new Map());
    const kind = instruction.list ?? instruction.operation;
    if (!layer.has(kind)) layer.set(kind, []);
    layer.get(kind)!.push(instruction);
  }
  const groups = layers.flatMap((layer) => [...layer.values()]);
  if (instructions.length < LEAST_MEAN_BATCH * groups.length) return undefined;
  const batches = groups.map((group) => {
    const at = new Int32Array(4 * group.length);
    group.forEach(({ slot, args }, k) => {
      at[4 * k] = slot;
      at.set(args, 4 * k + 1);
    });
    return { loop: loopOf(group[0]!), at };
  });
  return (values) => {
    for (const { loop, at } of batches) loop(values, at);
  };
}

const loopOf = ({ operation, compute }: Computed): Loop =>
  LOOPS[operation] ??
  ((v, at) => {
    for (let k = 0; k < at.length; k += 4) v[at[k]!] = compute(v[at[k + 1]!]!, v[at[k + 2]!]!, v[at[k + 3]!]!);
  });
