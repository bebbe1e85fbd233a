import type { Size } from '../../diagram/geometry.ts';
import type { Point } from '../../model/model.ts';

type Box = Point & Size;

const DISTANCES = [9, 24, 44, 70, 100];
const DIRECTIONS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, 0],
] as const;

const overlaps = (a: Box, b: Box) =>
  a.x < b.x + b.width + 2 && b.x < a.x + a.width + 2 && a.y < b.y + b.height + 2 && b.y < a.y + a.height + 2;

export const nearestIn = (box: Box, { x, y }: Point): Point => ({
  x: Math.max(box.x, Math.min(box.x + box.width, x)),
  y: Math.max(box.y, Math.min(box.y + box.height, y)),
});

/** Points every few pixels along a line. */
function dotsAlong(line: Point[]): Box[] {
  return line.slice(1).flatMap((to, i) => {
    const from = line[i]!;
    const count = Math.min(200, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 6) || 0);
    const at = (a: number, b: number, k: number) => a + ((b - a) * k) / count;
    return Array.from({ length: count }, (_, k) => ({
      x: at(from.x, to.x, k),
      y: at(from.y, to.y, k),
      width: 0,
      height: 0,
    }));
  });
}

/** A box for each label: near its point, inside the area, clear of the others and as far as can be of the lines. */
export function placeLabels(labels: (Point & Size)[], lines: Point[][], area: Size): Box[] {
  const dots = lines.flatMap(dotsAlong);
  const taken: Box[] = labels.map(({ x, y }) => ({ x: x - 4, y: y - 4, width: 8, height: 8 }));
  return labels.map(({ x, y, width, height }) => {
    const options = DISTANCES.flatMap((distance) =>
      DIRECTIONS.map(([across, down]) => {
        const box = {
          x: x + across * distance * 0.8 + ((across - 1) * width) / 2,
          y: y + down * distance * 0.8 + ((down - 1) * height) / 2,
          width,
          height,
        };
        const isOutside = box.x < 0 || box.y < 0 || box.x + width > area.width + 12 || box.y + height > area.height;
        const leader = dotsAlong([{ x, y }, nearestIn(box, { x, y })]).slice(2);
        const isInTheWay = (other: Box) =>
          overlaps(box, other) || (other.width > 0 && leader.some((dot) => overlaps(dot, other)));
        const clashes = Number(isOutside) + taken.filter(isInTheWay).length;
        return {
          box,
          cost: 1000 * clashes + 25 * Math.sqrt(dots.filter((dot) => overlaps(box, dot)).length) + distance,
        };
      }),
    );
    const { box } = options.reduce((best, option) => (option.cost < best.cost ? option : best));
    taken.push(box, ...dotsAlong([{ x, y }, nearestIn(box, { x, y })]));
    return box;
  });
}
