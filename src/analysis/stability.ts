import type { Dynamics } from './dynamics.ts';
import type { State } from './field.ts';
import { characteristicRoots, multipliersOf, type Roots } from './linear/characteristic.ts';
import { type Complex, modulus } from './linear/eigenvalues.ts';
import { linearise } from './linear/linearise.ts';
import { largest } from './linear/matrix.ts';

export interface Stability {
  stability: 'stable' | 'unstable' | 'neutral';
  type: 'node' | 'focus' | 'saddle' | 'centre' | 'degenerate';
  /** The leading one first. For a map, the multipliers; with `delay`, the rightmost characteristic roots. */
  eigenvalues: Complex[];
  /** False where the linearisation does not settle the matter. */
  decided: boolean;
}

/** How far off a double root may be, as a share of its size. */
const UNCERTAINTY = 2e-7;
const ROUNDING = 1e-13;

/** Positive where a displacement grows. */
export const growthOf = (root: Complex, discrete: boolean): number => (discrete ? modulus(root) - 1 : root[0]);

/** Undefined where a slope is infinite. */
function spectrumAt(dynamics: Dynamics, y: State): Roots | undefined {
  const { discrete } = dynamics;
  const terms = linearise(dynamics, y);
  if (![...terms.keys(), ...[...terms.values()].flat(2)].every(Number.isFinite)) return undefined;
  const spectrum = discrete
    ? { roots: multipliersOf(terms), isEndless: false, isResolved: true }
    : characteristicRoots(terms);
  spectrum.roots.sort((a, b) => growthOf(b, discrete) - growthOf(a, discrete) || b[1] - a[1]);
  return spectrum;
}

/** For each root: 1 if it grows, −1 if it decays, and 0 if the error in the state could account for either. */
function trendsOf(dynamics: Dynamics, y: State, roots: Complex[]): number[] {
  const { discrete } = dynamics;
  const growths = roots.map((root) => growthOf(root, discrete));
  const size = discrete ? 1 : largest(roots.map(modulus));
  const isClear = roots.length > 2 && growths.every((growth) => Math.abs(growth) > 1e-4 * size);
  const moved = Array.from(y, (value, i) => value * (1 + UNCERTAINTY / (1 + i)));
  const nearby = isClear ? undefined : spectrumAt(dynamics, moved)?.roots;
  return growths.map((growth, k) => {
    const drift = nearby?.[k] ? Math.abs(growthOf(nearby[k], discrete) - growth) : 0;
    return Math.abs(growth) <= drift + ROUNDING * (discrete ? 1 : modulus(roots[k]!)) ? 0 : Math.sign(growth);
  });
}

/** Where a slope is infinite, as that of sqrt at zero, the states just beside tell what they can. */
function besideCusp(dynamics: Dynamics, y: State): Stability {
  const beside = Array.from(y, (value) => (value === 0 ? 1e-30 : value * (1 + 1e-12)));
  const leading = spectrumAt(dynamics, beside)?.roots[0];
  const growth = leading ? growthOf(leading, dynamics.discrete) : 0;
  const stability = growth > 0 ? 'unstable' : growth < 0 ? 'stable' : 'neutral';
  return { stability, type: 'degenerate', eigenvalues: [], decided: false };
}

/** Of an equilibrium, among the states with the same conserved totals. */
export function stabilityAt(dynamics: Dynamics, y: State): Stability {
  const spectrum = spectrumAt(dynamics, y);
  if (!spectrum) return besideCusp(dynamics, y);
  const { roots: eigenvalues, isEndless, isResolved } = spectrum;
  const trends = trendsOf(dynamics, y, eigenvalues);
  const [grows, decays] = [trends.includes(1), trends.includes(-1)];
  const marginal = eigenvalues.filter((_, k) => trends[k] === 0);
  const turns = ([, im]: Complex) => im !== 0;
  const stability = grows ? 'unstable' : marginal.length > 0 || !decays ? 'neutral' : 'stable';

  const typeOf = (): Stability['type'] => {
    if (eigenvalues.length === 0 || !marginal.every(turns)) return 'degenerate';
    if (marginal.length > 0) return grows ? 'degenerate' : 'centre';
    // A lag always brings roots that decay and turn, so those tell nothing.
    if (isEndless && turns(eigenvalues[0]!)) return 'focus';
    if (isEndless) return grows && eigenvalues.some((root, k) => trends[k]! < 0 && !turns(root)) ? 'saddle' : 'node';
    if (grows && decays) return 'saddle';
    return eigenvalues.some(turns) ? 'focus' : 'node';
  };
  return { stability, type: typeOf(), eigenvalues, decided: grows || (stability === 'stable' && isResolved) };
}
