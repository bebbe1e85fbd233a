import type { CSSProperties, ReactNode } from 'react';
import { along, arrowShapes, lengthOf, type Box, type Path } from '../src/diagram/geometry.ts';
import type { DrawnBlock, DrawnLink } from '../src/diagram/diagram.ts';
import type { Lag } from '../src/diagram/lags.ts';
import { text } from '../src/messages/index.ts';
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

/** Two strokes across a link for a delay, as in system dynamics; strokes that shrink for a memory. */
function LagMark({ path, lag }: { path: Path; lag: Lag }) {
  const { point, heading } = along(path, lengthOf(path) / 2);
  const degrees = (Math.atan2(heading.y, heading.x) * 180) / Math.PI;
  return (
    <g className="lag-mark" data-lag={lag} transform={`translate(${point.x} ${point.y}) rotate(${degrees})`}>
      <title>{lag === 'delay' ? text.kernel.delayMark : text.kernel.memoryMark}</title>
      <circle r={7} />
      <path d={lag === 'delay' ? 'M-2.5,-8V8M2.5,-8V8' : 'M-5,-3V3M0,-5.5V5.5M5,-8V8'} />
    </g>
  );
}

function DependencyLink({ from, path, lag }: DrawnLink) {
  const colour = useHost().useColour(from.name ?? '');
  const { line, head } = arrowShapes(path, 8);
  return (
    <g className="link" data-colour={colour} data-from={from.name}>
      <path className="link-line" d={line} />
      <path className="link-head" d={head} />
      {lag && <LagMark path={path} lag={lag} />}
    </g>
  );
}

export const DependencyLinks = ({ links }: { links: readonly DrawnLink[] }) =>
  links.map((link) => <DependencyLink key={link.from.name} {...link} />);

/** The links that end at a block, drawn from inside it. */
export function LinksInto({ box: { x, y, width, height }, links }: DrawnBlock) {
  return (
    <svg
      className="block-links"
      viewBox={`${x - width / 2} ${y - height / 2} ${width} ${height}`}
      style={{ width, height }}
      aria-hidden
    >
      <DependencyLinks links={links} />
    </svg>
  );
}
