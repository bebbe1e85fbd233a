import type { Pair, Window } from '../../analysis/plane/contours.ts';
import type { Path as Trajectory } from '../../analysis/plane/paths.ts';
import type { Tie } from '../../analysis/plane/slice.ts';
import {
  add,
  along,
  arrowShapes,
  between,
  contains,
  distance,
  lengthOf,
  pathData,
  type Path,
  type Size,
} from '../../diagram/geometry.ts';
import type { Point } from '../../model/model.ts';

const FIELD_ARROW = 11;
const DASH = { length: 4, period: 9 };
const FAR_OFF_SCREEN = 1e4;

export const shareIn = ([low, high]: Pair, value: number): number => (value - low) / (high - low);

/** SVG starts its dashes afresh on each segment, so these are cut by stripes across the screen instead. */
function dashesOf([from, to]: [Point, Point]): Path[] {
  const axis = Math.abs(to.x - from.x) > Math.abs(to.y - from.y) ? 'x' : 'y';
  const [low, high] = [Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis])];
  const dashes: Path[] = [];
  for (let start = Math.floor(low / DASH.period) * DASH.period; start < high; start += DASH.period) {
    const ends = [Math.max(low, start), Math.min(high, start + DASH.length)] as Pair;
    if (ends[0] < ends[1])
      dashes.push(ends.map((end) => between(from, to, (end - from[axis]) / (to[axis] - from[axis]))));
  }
  return dashes;
}

/** Turns what lies in a window into SVG paths, in pixels. */
export class Shapes {
  constructor(
    private readonly window: Window,
    private readonly size: Size,
  ) {}

  place([across, up]: Pair): Point {
    const near = (pixel: number) => Math.max(-FAR_OFF_SCREEN, Math.min(FAR_OFF_SCREEN, pixel));
    return {
      x: near(this.size.width * shareIn(this.window[0], across)),
      y: near(this.size.height * (1 - shareIn(this.window[1], up))),
    };
  }

  /** Less the points that add nothing at this size. */
  points([across, up]: Trajectory): Path {
    const kept: Path = [];
    across.forEach((value, i) => {
      const point = this.place([value, up[i]!]);
      if (Number.isFinite(point.x + point.y) && !(kept.length > 0 && distance(kept.at(-1)!, point) < 0.7))
        kept.push(point);
    });
    return kept;
  }

  line = (points: Path): string => (points.length ? pathData(points) : '');

  dots = (points: Path, radius: number): string =>
    points
      .map(
        ({ x, y }) =>
          `M${x - radius},${y}a${radius},${radius} 0 1 0 ${2 * radius},0a${radius},${radius} 0 1 0 ${-2 * radius},0`,
      )
      .join('');

  /** An arrowhead or two along the part of a path that is in view. */
  heads(points: Path, size: number): string {
    const { width, height } = this.size;
    const inView = (point: Point) => contains({ x: width / 2, y: height / 2, width, height }, point);
    const first = points.findIndex(inView);
    const left = points.findIndex((point, i) => i > first && !inView(point));
    const seen = first < 0 ? [] : points.slice(first, left < 0 ? undefined : left);
    const length = lengthOf(seen);
    const stations = length < 30 ? [] : length < 260 ? [0.5 * length] : [110, Math.min(0.75 * length, 420)];
    return stations
      .map((station) => along(seen, station))
      .map(({ point, heading }) => this.head(point, heading, size))
      .join('');
  }

  head = (centre: Point, heading: Point, size: number): string =>
    arrowShapes([add(centre, heading, -2 * size), add(centre, heading, size / 2)], size).head;

  /** Four numbers to a segment. */
  segments(ends: Float64Array, dashed = false): string {
    const pairs = Array.from({ length: ends.length / 4 }, (_, i): [Point, Point] => [
      this.place([ends[4 * i]!, ends[4 * i + 1]!]),
      this.place([ends[4 * i + 2]!, ends[4 * i + 3]!]),
    ]);
    return (dashed ? pairs.flatMap(dashesOf) : pairs).map(pathData).join('');
  }

  /** Of one length, pointing as a trajectory would on the screen. */
  field(arrows: readonly { point: Pair; change: Pair }[]): { lines: string; heads: string } {
    const [across, up] = this.window.map(([low, high]) => high - low) as Pair;
    const shapes = arrows.flatMap(({ point, change }) => {
      const pace = { x: (this.size.width * change[0]) / across, y: (-this.size.height * change[1]) / up };
      const half = FIELD_ARROW / 2 / Math.hypot(pace.x, pace.y);
      const centre = this.place(point);
      return Number.isFinite(half) && half > 0
        ? [arrowShapes([add(centre, pace, -half), add(centre, pace, half)], 4)]
        : [];
    });
    return { lines: shapes.map(({ line }) => line).join(''), heads: shapes.map(({ head }) => head).join('') };
  }

  /** The part of the window where a tied compartment would be below zero. */
  belowZero({ constant, weights: [byAcross = 0, byUp = 0] }: Tie): string {
    const [[left, right], [bottom, top]] = this.window;
    const corners: Pair[] = [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ];
    const valueAt = ([across, up]: Pair) => constant + byAcross * across + byUp * up;
    const outline = corners.flatMap((corner, i) => {
      const next = corners[(i + 1) % 4]!;
      const [here, there] = [valueAt(corner), valueAt(next)];
      const crossing =
        here < 0 === there < 0 ? [] : [between(this.place(corner), this.place(next), here / (here - there))];
      return [...(here < 0 ? [this.place(corner)] : []), ...crossing];
    });
    return this.line(outline);
  }
}
