import { useMemo, type ReactNode } from 'react';
import type { DrawnBlock } from '../../src/diagram/diagram.ts';
import { symbol } from '../../src/formula/markup.ts';
import { LinksInto } from '../drawing.tsx';
import { useHost } from '../host.ts';
import { Maths } from '../maths.tsx';

export function PillName({ name }: { name: string }) {
  const markup = useMemo(() => symbol(name), [name]);
  return (
    <span className="pill-name">
      <Maths markup={markup} />
    </span>
  );
}

/** A small block, for anything that is not a compartment. */
export function Pill({ id, drawn, children }: { id: string; drawn: DrawnBlock; children: ReactNode }) {
  const { useIsLit, useHasFault } = useHost();
  return (
    <div
      className="pill"
      data-name={drawn.name}
      data-lit={useIsLit(id) || undefined}
      data-fault={useHasFault(id) || undefined}
    >
      <LinksInto {...drawn} />
      {children}
    </div>
  );
}
