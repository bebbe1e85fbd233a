import type { NodeProps } from '@xyflow/react';
import { freshName } from '../../src/edit/naming.ts';
import { useHost } from '../host.ts';
import type { BlockKind, BlockNode } from './kind.ts';
import { Pill, PillName } from './pill.tsx';

export const formula: BlockKind = {
  id: 'formula',
  symbol: 'f',
  opensInspector: true,
  add(model, position) {
    const count = model.formulas.push({ name: freshName(model, 'f'), formula: 0, position });
    return { list: 'formulas', index: count - 1 };
  },
};

export function FormulaBlock({ id, data: { drawn, element } }: NodeProps<BlockNode<'formulas'>>) {
  const level = useHost().useLevel(drawn.name!);
  return (
    <Pill id={id} drawn={drawn}>
      <PillName name={element.name} />
      <span className="amount">{level?.value}</span>
    </Pill>
  );
}
