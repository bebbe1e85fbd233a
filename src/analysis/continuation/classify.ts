import type { Corrector } from './corrector.ts';
import { valueAt, type Spot } from './family.ts';
import type { Crossing } from './locate.ts';
import { moved } from './metric.ts';

export type Kind = 'transcritical' | 'fold' | 'hopf' | 'period-doubling';

/** What a point is, where its kind is only the nearest of the four. `degenerate` is a whole line of equilibria. */
export type Detail = 'pitchfork' | 'neimark-sacker' | 'degenerate';

export interface Verdict {
  kind: Kind;
  detail?: Detail;
  /** Solutions on the curve that crosses here. */
  offshoots: Spot[];
}

/** How far from a point its surroundings are sampled. */
const REACH = 3e-3;

/** The solutions a little way to either side of a spot, and how far the parameter has moved at each. */
function eitherSide(corrector: Corrector, spot: Spot, direction: Float64Array) {
  const length = corrector.metric.distance(spot, moved(spot, direction, 1));
  const found = [-REACH, REACH].flatMap((reach) => {
    const near = corrector.across(moved(spot, direction, reach / length), direction);
    return near ? [near] : [];
  });
  const shifts = found.map((near) => valueAt(corrector.metric.offset(spot, near)));
  return { found, shifts, turns: shifts.length === 2 && shifts[0]! * shifts[1]! > 0 };
}

export function classify(corrector: Corrector, { spot, mode, chord }: Crossing): Verdict {
  const { discrete } = corrector.family.dynamics;
  // Two real modes that cross together may come out as a pair, with an imaginary part as small as the growth.
  if (Math.abs(mode.im) > Math.max(30 * Math.abs(mode.growth), discrete ? 1e-6 : 0))
    return { kind: 'hopf', detail: discrete ? 'neimark-sacker' : undefined, offshoots: [] };
  if (discrete && mode.re < 0) return { kind: 'period-doubling', offshoots: [] };
  if (eitherSide(corrector, spot, chord).turns) return { kind: 'fold', offshoots: [] };

  const side = corrector.sideways(spot, chord);
  if (!side) return { kind: 'transcritical', offshoots: [] };
  const { found, shifts, turns } = eitherSide(corrector, spot, side);
  if (shifts.length > 0 && shifts.every((shift) => Math.abs(shift) < 1e-9))
    return { kind: 'transcritical', detail: 'degenerate', offshoots: [] };
  return { kind: 'transcritical', detail: turns ? 'pitchfork' : undefined, offshoots: found };
}

/** A solution on the cycle of twice the period that is born at a doubling. `doubled` corrects such cycles. */
export function cycleBornAt(doubled: Corrector, { spot, chord }: Crossing): Spot[] {
  const side = doubled.sideways(spot, chord);
  return side ? eitherSide(doubled, spot, side).found.slice(0, 1) : [];
}
