import { CloudBlock } from './cloud.tsx';
import { COMPARTMENT_KINDS } from './compartment-kinds.ts';
import { CompartmentBlock } from './compartment.tsx';
import { formula, FormulaBlock } from './formula.tsx';
import type { BlockKind } from './kind.ts';
import { note, NoteBlock } from './note.tsx';
import { parameter, ParameterBlock } from './parameter.tsx';

/** The palette, in order. */
export const BLOCK_KINDS: readonly BlockKind[] = [...COMPARTMENT_KINDS, parameter, formula, note];

export const NODE_TYPES = {
  compartments: CompartmentBlock,
  parameters: ParameterBlock,
  formulas: FormulaBlock,
  notes: NoteBlock,
  clouds: CloudBlock,
};
