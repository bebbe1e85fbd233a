import type { CSSProperties, ReactNode } from 'react';
import { arrowShapes, type Box } from '../src/diagram/geometry.ts';
import type { Link } from '../src/diagram/links.ts';
import { useHost } from './host.ts';

/** A box of the diagram as CSS, measured from the top left corner of `within`. */
export function placeIn(within: Box, { x, y, width, height }: Box): CSSProperties {
  return {
    left: x - width / 2 - within.x + within.width / 2,
    top: y - height / 2 - within.y + within.height / 2,
    width,
    height,
  };
}

/** HTML inside an edge's SVG, so that a click on a label is a click on its flow. */
export function EdgeLabel({ box, className, children }: { box: Box; className: string; children: ReactNode }) {
  return (
    <foreignObject x={box.x - box.width / 2} y={box.y - box.height / 2} width={box.width} height={box.height}>
      <div className={`label ${className}`}>{children}</div>
    </foreignObject>
  );
}

function DependencyLink({ from, path }: Link) {
  const colour = useHost().useColour(from.name ?? '');
  const { line, head } = arrowShapes(path, 8);
  return (
    <g className="link" data-colour={colour} data-from={from.name}>
      <path className="link-line" d={line} />
      <path className="link-head" d={head} />
    </g>
  );
}

export const DependencyLinks = ({ links }: { links: readonly Link[] }) =>
  links.map((link) => <DependencyLink key={link.from.name} {...link} />);
