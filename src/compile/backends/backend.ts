import type { Computed, Tape } from '../tape/tape.ts';

/** Carries out its instructions on an array of slots. */
export type Program = (values: Float64Array) => void;

export type Backend = (tape: Tape, instructions: readonly Computed[]) => Program;

export type Evaluator = 'generated' | 'mathjs';
