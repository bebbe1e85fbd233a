/** Values along the line at each of some times: `values[row * centres.length + cell]`. */
export interface Profiles {
  time: ArrayLike<number>;
  centres: ArrayLike<number>;
  values: Float64Array;
}

export interface Front {
  /** Its place at each time when it was clear of the end ahead. */
  path: { time: number; x: number }[];
  /** Over the last part of the path, from the time `from` to `to`. */
  speed: number;
  from: number;
  to: number;
}

/** The end ahead must hold less than this share of the profile's height, or the front already feels it. */
const CLEAR_AHEAD = 1e-3;
const MEASURED_SHARE = 0.25;
const LEAST_POINTS = 8;
const LEAST_CELLS_MOVED = 5;

/** Where a profile first reaches half its height, coming in from the right (`way` 1) or from the left (−1). */
function edgeOf(profile: Float64Array, centres: ArrayLike<number>, way: number): number | undefined {
  const highest = profile.reduce((most, value) => Math.max(most, value), 0);
  const at = (fromAhead: number) => (way > 0 ? profile.length - 1 - fromAhead : fromAhead);
  // Beside an absorbing end the last cell is always nearly empty, so the last few are looked at.
  const ahead = Math.max(1, Math.round(profile.length / 25));
  for (let i = 0; i < profile.length && highest > 0; i++) {
    const value = profile[at(i)]!;
    if (i < ahead && value > CLEAR_AHEAD * highest) return undefined;
    if (value < highest / 2) continue;
    const outer = profile[at(i - 1)]!;
    return centres[at(i - 1)]! + ((highest / 2 - outer) / (value - outer)) * (centres[at(i)]! - centres[at(i - 1)]!);
  }
  return undefined;
}

function frontTowards(way: number, { time, centres, values }: Profiles): Front | undefined {
  const path: Front['path'] = [];
  for (let row = 0; row < time.length; row++) {
    const x = edgeOf(values.subarray(row * centres.length, (row + 1) * centres.length), centres, way);
    if (x !== undefined) path.push({ time: time[row]!, x });
    else if (path.length > 0) break;
  }
  if (path.length < LEAST_POINTS) return undefined;
  const [first, last] = [path[Math.floor((1 - MEASURED_SHARE) * path.length)]!, path.at(-1)!];
  const moved = Math.abs(last.x - path[0]!.x) > LEAST_CELLS_MOVED * (centres[1]! - centres[0]!);
  const speed = (way * (last.x - first.x)) / (last.time - first.time);
  return moved ? { path, speed, from: first.time, to: last.time } : undefined;
}

/** The front that is seen for longest, taken at half height. Its speed is negative where it retreats. */
export function frontOf(profiles: Profiles): Front | undefined {
  const [right, left] = [1, -1].map((way) => frontTowards(way, profiles));
  // A pulse has two edges, and the one that advances is its front.
  if (right && left && right.speed > 0 !== left.speed > 0) return right.speed > 0 ? right : left;
  return (left?.path.length ?? 0) > (right?.path.length ?? 0) ? left : right;
}
