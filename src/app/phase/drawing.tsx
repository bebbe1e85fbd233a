import { memo, type MouseEvent } from 'react';
import type { Path } from '../../analysis/plane/paths.ts';
import type { Plane } from '../../analysis/plane/plane.ts';
import type { Size } from '../../diagram/geometry.ts';
import type { Model } from '../../model/model.ts';
import type { Series } from '../runs/series.ts';
import { Shapes } from './shapes.ts';

/** Between arrowheads on a phase line. */
const HEAD_SPACING = 46;

interface DrawingProps extends Size {
  plane: Plane;
  model: Model;
  series: Series[];
  onClick?(event: MouseEvent): void;
}

function Trajectory({
  shapes,
  path,
  main,
  stepwise,
}: {
  shapes: Shapes;
  path: Path;
  main: boolean;
  stepwise: boolean;
}) {
  const points = shapes.points(path);
  return (
    <g className={`trajectory ${main ? 'main' : ''}`}>
      <path className="line" d={shapes.line(points)} opacity={stepwise ? 0.15 : 1} />
      {stepwise ? (
        <path className="steps" d={shapes.dots(points, main ? 2.4 : 1.8)} />
      ) : (
        <path className="head" d={shapes.heads(points, main ? 10 : 8)} />
      )}
    </g>
  );
}

/** The growth curve, and under it the line with the way that the compartment moves along it. */
function PhaseLine({
  shapes,
  plane,
  series,
  width,
  glides,
}: {
  shapes: Shapes;
  plane: Plane;
  series: Series;
  width: number;
  glides: boolean;
}) {
  const [sizes, changes] = plane.growth!;
  const level = shapes.place([0, 0]).y;
  const resting = plane.equilibria.map(({ point }) => shapes.place(point).x);
  const heads = Array.from({ length: Math.floor(width / HEAD_SPACING) }, (_, i) => (i + 0.8) * HEAD_SPACING).flatMap(
    (x) => {
      const way = Math.sign(changes[sizes.findIndex((size) => shapes.place([size, 0]).x >= x)] ?? 0);
      return glides && way && resting.every((other) => Math.abs(other - x) > 14)
        ? [shapes.head({ x, y: level }, { x: way, y: 0 }, 10)]
        : [];
    },
  );
  return (
    <>
      <path
        className="growth"
        data-colour={series.colour}
        strokeWidth={2.2}
        d={shapes.line(shapes.points([sizes, changes]))}
      />
      <g className="trajectory">
        <path d={`M0,${level}H${width}`} />
        <path className="head" d={heads.join('')} />
      </g>
    </>
  );
}

export const Drawing = memo(function Drawing({ plane, model, series, width, height, onClick }: DrawingProps) {
  const shapes = new Shapes(plane.window, { width, height });
  const { field, levels, branches, trajectories, growth, ties } = plane;
  const arrows = field && shapes.field(field.arrows);
  return (
    <svg className="phase-drawing" data-takes-clicks={onClick && ''} onClick={onClick} aria-hidden>
      {!plane.projection &&
        ties.map(
          (tie) =>
            model.compartments[tie.state]!.signed || (
              <path key={tie.state} className="impossible" d={shapes.belowZero(tie)} />
            ),
        )}
      {arrows && (
        <g className="field">
          <path d={arrows.lines} />
          <path className="head" d={arrows.heads} />
        </g>
      )}
      {levels?.curves.map((curve, i) => (
        <path key={i} className="levels" d={shapes.segments(curve)} />
      ))}
      {field?.nullclines.map((curve, axis) => (
        <path
          key={axis}
          className="nullcline"
          data-name={series[axis]!.key}
          data-colour={series[axis]!.colour}
          d={shapes.segments(curve, axis === 1)}
        />
      ))}
      {branches.map(({ stable, path }, i) => {
        const points = shapes.points(path);
        return (
          <g key={i} className="branch" data-stable={stable || undefined}>
            <path className="line" d={shapes.line(points)} />
            <path className="head" d={shapes.heads(points, 9)} />
          </g>
        );
      })}
      {growth ? (
        <PhaseLine
          shapes={shapes}
          plane={plane}
          series={series[0]!}
          width={width}
          glides={!plane.projection && model.time.kind !== 'discrete'}
        />
      ) : (
        trajectories.map((path, i) => (
          <Trajectory key={i} shapes={shapes} path={path} main={i === 0} stepwise={model.time.kind === 'discrete'} />
        ))
      )}
    </svg>
  );
});
