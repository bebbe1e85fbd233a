import type { Node } from '@xyflow/react';
import type { ReactNode } from 'react';
import type { BlockList } from '../../src/diagram/blocks.ts';
import type { Colour } from '../../src/diagram/colours.ts';
import type { DrawnBlock } from '../../src/diagram/diagram.ts';
import type { Messages } from '../../src/messages/index.ts';
import type { ElementRef } from '../../src/model/elements.ts';
import type { Model, Point } from '../../src/model/model.ts';

/** An entry of the palette. */
export interface BlockKind {
  id: keyof Messages['blocks'];
  symbol: ReactNode;
  colour?: Colour;
  /** Whether it is of no use until something is typed into it. */
  opensInspector?: boolean;
  /** Kept under More. */
  isOccasional?: boolean;
  add(model: Model, position: Point): ElementRef<BlockList>;
}

export type BlockNode<List extends BlockList> = Node<
  { drawn: DrawnBlock; element: NonNullable<Model[List]>[number] },
  List
>;
