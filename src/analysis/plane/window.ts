import type { Pair } from './contours.ts';

const ROUND = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];
/** An equilibrium further out than this many times the trajectory's reach would shrink the trajectory to a speck. */
const FARTHEST_EQUILIBRIUM = 12;
/** Room on the far side of zero, so that what lies along an axis shows. */
const BELOW_ZERO = 0.03;

function roundedOut(size: number): number {
  if (size === 0) return 0;
  const unit = 10 ** Math.floor(Math.log10(size));
  return unit * (ROUND.find((round) => round * unit >= size) ?? 10);
}

/** A range with round ends, so that it holds still under a slider, around a trajectory and the equilibria near it. */
export function rangeAround(
  trajectory: readonly number[],
  equilibria: readonly number[],
  signed: boolean,
  scale: number,
): Pair {
  const sizeOf = (values: readonly number[]) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const landmarks = sizeOf([trajectory[0] ?? 0, ...equilibria].filter(Number.isFinite));
  // A run that escapes to infinity is followed only some way past the landmarks.
  const escapes = landmarks > 0 && Math.abs(trajectory.at(-1) ?? 0) > 1e4 * landmarks;
  const followed = trajectory.filter(
    (value) => Number.isFinite(value) && !(escapes && Math.abs(value) > 3 * landmarks),
  );
  const reach = sizeOf(followed);
  const values = [
    ...followed,
    ...equilibria.filter((value) => reach === 0 || Math.abs(value) <= FARTHEST_EQUILIBRIUM * reach),
  ];
  const [below, above] = [-1, 1].map(
    (sign) => scale * roundedOut(1.12 * sizeOf(values.filter((value) => sign * value > 1e-6 * reach))),
  ) as Pair;
  if (below + above === 0) return [signed ? -scale : -BELOW_ZERO * scale, scale];
  const least = (signed ? 0.25 : BELOW_ZERO) * Math.max(below, above);
  return [-Math.max(below, least), Math.max(above, least)];
}
