import type { NodeProps } from '@xyflow/react';
import { freshName } from '../../src/edit/naming.ts';
import { formatBrief } from '../../src/messages/numbers.ts';
import type { BlockKind, BlockNode } from './kind.ts';
import { Pill, PillName } from './pill.tsx';

export const parameter: BlockKind = {
  id: 'parameter',
  symbol: 'k',
  opensInspector: true,
  add(model, position) {
    const count = model.parameters.push({ name: freshName(model, 'k'), value: 0.1, position });
    return { list: 'parameters', index: count - 1 };
  },
};

export function ParameterBlock({ id, data: { drawn, element } }: NodeProps<BlockNode<'parameters'>>) {
  return (
    <Pill id={id} drawn={drawn}>
      <PillName name={element.name} />
      <span className="amount">{formatBrief(element.value)}</span>
    </Pill>
  );
}
