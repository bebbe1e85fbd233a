import { CloudBlock } from './cloud.tsx';
import { COMPARTMENT_KINDS } from './compartment-kinds.ts';
import { CompartmentBlock } from './compartment.tsx';
import { event, EventBlock } from './event.tsx';
import { table, TableBlock } from './table.tsx';
import { formula, FormulaBlock } from './formula.tsx';
import type { BlockKind } from './kind.ts';
import { note, NoteBlock } from './note.tsx';
import { parameter, ParameterBlock } from './parameter.tsx';

/** The palette, in order. */
export const BLOCK_KINDS: readonly BlockKind[] = [...COMPARTMENT_KINDS, parameter, formula, event, table, note];

export const NODE_TYPES = {
  compartments: CompartmentBlock,
  parameters: ParameterBlock,
  formulas: FormulaBlock,
  events: EventBlock,
  tables: TableBlock,
  notes: NoteBlock,
  clouds: CloudBlock,
};
