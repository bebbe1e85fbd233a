import { useMemo, type ReactNode } from 'react';
import type { DrawnBlock } from '../../src/diagram/diagram.ts';
import { symbol } from '../../src/formula/markup.ts';
import { DependencyLinks } from '../drawing.tsx';
import { useHost } from '../host.ts';
import { Maths } from '../maths.tsx';

/** A small block that shows a name and its value. */
export function Pill({
  id,
  name,
  drawn,
  children,
}: {
  id: string;
  name: string;
  drawn: DrawnBlock;
  children: ReactNode;
}) {
  const { useIsLit, useHasFault } = useHost();
  const markup = useMemo(() => symbol(name), [name]);
  const { x, y, width, height } = drawn.box;
  return (
    <div
      className="pill"
      data-name={drawn.name}
      data-lit={useIsLit(id) || undefined}
      data-fault={useHasFault(id) || undefined}
    >
      <svg className="pill-links" viewBox={`${x - width / 2} ${y - height / 2} ${width} ${height}`} aria-hidden>
        <DependencyLinks links={drawn.links} />
      </svg>
      <span className="pill-name">
        <Maths markup={markup} />
      </span>
      <span className="amount">{children}</span>
    </div>
  );
}
