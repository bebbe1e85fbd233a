import type { NodeProps } from '@xyflow/react';
import { text } from '../../src/messages/index.ts';
import type { BlockKind, BlockNode } from './kind.ts';

export const note: BlockKind = {
  id: 'note',
  symbol: '¶',
  opensInspector: true,
  isOccasional: true,
  add: (model, position) => ({ list: 'notes', index: (model.notes ??= []).push({ text: '', position }) - 1 }),
};

export function NoteBlock({ data: { element } }: NodeProps<BlockNode<'notes'>>) {
  return (
    <div className="note" data-empty={!element.text || undefined}>
      {element.text || text.canvas.emptyNote}
    </div>
  );
}
