import type { Corrector } from './corrector.ts';
import type { Mode, Spectrum, Spot } from './family.ts';
import { between, moved } from './metric.ts';

/** Bisection stops here, before a crossing branch spoils Newton's method, and interpolation does the rest. */
const BRACKET = 2e-6;
/** Off centre, so that a threshold at a round number is not hit exactly. */
const SPLITS = [0.4871, 0.3719, 0.6337];
const CLOSER_LOOKS = 10;

export interface Station extends Spectrum {
  spot: Spot;
}

/** Where a mode passes from decay to growth. */
export interface Crossing {
  spot: Spot;
  mode: Mode;
  /** Along the curve. */
  chord: Float64Array;
  /** Whether the curve is stable on one side. */
  changesStability: boolean;
}

const stationAt = ({ family }: Corrector, spot: Spot): Station => ({ spot, ...family.spectrum(spot) });

function stationInside(corrector: Corrector, a: Station, b: Station): Station | undefined {
  for (const share of SPLITS) {
    const spot = corrector.inside(a.spot, b.spot, share);
    if (spot) return stationAt(corrector, spot);
  }
  return undefined;
}

/** Whether a mode comes so near to the axis at `b` that it could cross and come back between two stations. */
function grazes(a: Station, b: Station, c: Station): boolean {
  if (a.unstable !== b.unstable || b.unstable !== c.unstable || b.stability === 'neutral') return false;
  return [b.unstable - 1, b.unstable].some((rank) => {
    const [before, here, after] = [a, b, c].map(({ modes }) => Math.abs(modes[rank]?.growth ?? NaN));
    return here! > 1e-12 && here! <= Math.min(before!, after!) && 2 * here! < Math.max(before!, after!);
  });
}

function lookCloser(corrector: Corrector, stations: Station[]): Station[] {
  for (let round = 0; round < CLOSER_LOOKS; round++) {
    const all = stations;
    const isClose = all.map((station, i) => i > 0 && i < all.length - 1 && grazes(all[i - 1]!, station, all[i + 1]!));
    stations = all.flatMap((station, i) => {
      const extra = isClose[i] || isClose[i + 1] ? stationInside(corrector, station, all[i + 1]!) : undefined;
      return extra ? [station, extra] : [station];
    });
  }
  return stations;
}

/**
 * Finds the stability along a curve, and each place where the number of growing modes changes. Counting modes, unlike
 * a determinant's sign, passes over neutral saddles and works for delays.
 */
export function survey(corrector: Corrector, spots: Spot[]): { stations: Station[]; crossings: Crossing[] } {
  const coarse = lookCloser(
    corrector,
    spots.map((spot) => stationAt(corrector, spot)),
  );
  const stations = coarse.slice(0, 1);
  const crossings: Crossing[] = [];

  function search(a: Station, b: Station, outer: [Station, Station]): void {
    if (a.unstable === b.unstable) return void stations.push(b);
    const width = corrector.metric.distance(a.spot, b.spot);
    // Out of a centre the growth rises as a square root, which a straight line does not fit.
    const isCentre = a.stability === 'neutral' || b.stability === 'neutral';
    const middle = width > (isCentre ? 1e-5 : 1) * BRACKET && stationInside(corrector, a, b);
    if (middle) {
      const around: typeof outer = width > 200 * BRACKET ? [a, b] : outer;
      search(a, middle, around);
      return search(middle, b, around);
    }
    const rank = Math.min(a.unstable, b.unstable);
    const growthAt = ({ modes }: Station) => modes[rank]?.growth ?? NaN;
    const [before, after] = [growthAt(a), growthAt(b)];
    // At a kink or a pole the mode jumps over the axis, and narrowing the bracket does not narrow the jump.
    const flips =
      corrector.family.dynamics.discrete && a.modes[rank]?.im === 0 && a.modes[rank].re * (b.modes[rank]?.re ?? 0) < 0;
    if (!flips && Math.abs(after - before) < 0.3 * Math.abs(growthAt(outer[1]) - growthAt(outer[0]))) {
      const spot = between(a.spot, b.spot, Math.max(0, Math.min(1, before / (before - after))));
      const mode = (before > after ? a : b).modes[rank]!;
      crossings.push({ spot, mode, chord: moved(outer[1].spot, outer[0].spot, -1), changesStability: rank === 0 });
      stations.push({ ...(rank === a.unstable ? a : b), spot, stability: rank === 0 ? 'neutral' : 'unstable' });
    }
    stations.push(b);
  }

  coarse.slice(1).forEach((b, i) => search(coarse[i]!, b, [coarse[i - 1] ?? coarse[i]!, coarse[i + 2] ?? b]));
  return { stations, crossings };
}
