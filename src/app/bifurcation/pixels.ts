import type { Size } from '../../diagram/geometry.ts';
import type { Point } from '../../model/model.ts';
import type { Axis } from '../figure/axis.ts';
import type { Figure } from '../figure/figure.ts';
import { drawable } from '../figure/strokes.ts';

export type Place = (across: number, up: number) => Point;

/** A figure of axes alone, for what is drawn over it. */
export const axesOnly = (x: Axis, y: Axis): Figure => ({ x, y, xs: new Float64Array(), curves: [] });

/** From values to pixels inside a figure's axes. NaN for what has no place. */
export const placeIn =
  ({ x, y }: Figure, { width, height }: Size): Place =>
  (across, up) => ({
    x: (drawable(x.shareOf(across)) ?? NaN) * width,
    y: (1 - (drawable(y.shareOf(up)) ?? NaN)) * height,
  });

/** An SVG path through points, broken where one has no place. */
export function pathThrough(points: Point[]): string {
  const isPlaced = (point?: Point) => point !== undefined && !Number.isNaN(point.x + point.y);
  return points
    .map((point, i) =>
      isPlaced(point) ? `${isPlaced(points[i - 1]) ? 'L' : 'M'}${point.x.toFixed(1)} ${point.y.toFixed(1)}` : '',
    )
    .join('');
}
