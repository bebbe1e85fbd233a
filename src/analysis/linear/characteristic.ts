import { balanced, blocksOf, type Complex, eigenvaluesOf, modulus } from './eigenvalues.ts';
import { type Linearisation, requireRoom } from './linearise.ts';
import { indices, largest, type Matrix, submatrix, zeros } from './matrix.ts';

const FEWEST_NODES = 14;
const MOST_COLLOCATED = 200;
const ROOTS_KEPT = 6;
/** As a share of the fastest time scale. Collocation over less would lose the slow roots in rounding. */
const NEGLIGIBLE_LAG = 1e-8;

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const minus = ([a, b]: Complex, [c, d]: Complex): Complex => [a - c, b - d];
const over = (a: Complex, [c, d]: Complex): Complex => times(a, [c / (c * c + d * d), -d / (c * c + d * d)]);

/** The states whose past matters. */
const recalledIn = (terms: Linearisation): number[] =>
  indices(terms.get(0)!.length).filter((j) => [...terms].some(([lag, rows]) => lag > 0 && rows.some((row) => row[j])));

/** The multipliers of a map, whose state takes in as many earlier steps as its lags reach. */
export function multipliersOf(terms: Linearisation): Complex[] {
  const n = terms.get(0)!.length;
  const recalled = recalledIn(terms);
  const steps = Math.round(largest([...terms.keys()]));
  const size = n + steps * recalled.length;
  requireRoom(size);
  const at = (j: number, step: number) => (step === 0 ? j : n + (step - 1) * recalled.length + recalled.indexOf(j));
  const matrix = indices(size).map((i) => zeros(size).with(i, i < n ? 1 : 0));
  for (const [lag, rows] of terms)
    for (const [i, row] of rows.entries())
      for (const [j, value] of row.entries()) if (value !== 0) matrix[i]![at(j, Math.round(lag))]! += value;
  for (let step = 1; step <= steps; step++) for (const j of recalled) matrix[at(j, step)]![at(j, step - 1)] = 1;
  return eigenvaluesOf(matrix);
}

/** det(λI − Σ A exp(−λτ)), with each row divided by `scale`. */
function determinant(terms: Linearisation, root: Complex, scale: number): Complex {
  const all = indices(terms.get(0)!.length);
  const rows = all.map((i) => all.map((j): Complex => (i === j ? root : [0, 0])));
  for (const [lag, matrix] of terms) {
    const size = Math.exp(-root[0] * lag);
    const factor: Complex = [size * Math.cos(root[1] * lag), -size * Math.sin(root[1] * lag)];
    for (const i of all) for (const j of all) rows[i]![j] = minus(rows[i]![j]!, times(factor, [matrix[i]![j]!, 0]));
  }
  let product: Complex = [1, 0];
  for (const k of all) {
    const sizes = rows.map((row, i) => (i < k ? 0 : modulus(row[k]!)));
    const best = sizes.indexOf(largest(sizes));
    if (!(sizes[best]! > 0)) return [best < 0 ? NaN : 0, 0];
    const pivot = rows[best]!;
    rows[best] = rows[k]!;
    product = times(product, times(pivot[k]!, [(best === k ? 1 : -1) / scale, 0]));
    for (const i of all.slice(k + 1)) {
      const factor = over(rows[i]![k]!, pivot[k]!);
      rows[i] = rows[i]!.map((value, j) => minus(value, times(factor, pivot[j]!)));
    }
  }
  return product;
}

/** The secant method. Undefined if no root is near, as with the collocation's spurious eigenvalues. */
function refine(terms: Linearisation, guess: Complex, rate: number): Complex | undefined {
  const scale = modulus(guess) + rate;
  let [last, root]: [Complex, Complex] = [[guess[0] + 1e-7 * scale, guess[1]], guess];
  let before = determinant(terms, last, scale);
  for (let k = 0; k < 40; k++) {
    const value = determinant(terms, root, scale);
    const step = times(value, over(minus(root, last), minus(value, before)));
    if (!(modulus(step) > 1e-15 * scale)) break;
    [last, before, root] = [root, value, minus(root, step)];
  }
  if (!(modulus(minus(root, guess)) < 1e-3 * scale)) return undefined;
  return [Math.abs(root[0]) < 1e-14 * scale ? 0 : root[0], root[1]];
}

/** The equation as an ODE for the state now and its past at Chebyshev points. */
function collocation(terms: Linearisation, recalled: number[], span: number, count: number): Matrix {
  const n = terms.get(0)!.length;
  const nodes = indices(count + 1).map((k) => (span * (Math.cos((Math.PI * k) / count) - 1)) / 2);
  const weights = nodes.map((_, k) => (k % 2 ? -1 : 1) * (k % count ? 1 : 0.5));
  const at = (j: number, k: number) => (k === 0 ? j : n + recalled.indexOf(j) * count + k - 1);
  const size = n + recalled.length * count;
  const matrix = indices(size).map(() => zeros(size));
  for (const [lag, rows] of terms) {
    const hit = nodes.indexOf(-lag + 0);
    const shares = nodes.map((node, k) => (hit >= 0 ? Number(k === hit) : weights[k]! / (-lag - node)));
    const sum = shares.reduce((a, b) => a + b);
    for (const [i, row] of rows.entries())
      for (const [j, value] of row.entries())
        for (const [k, share] of shares.entries()) if (value && share) matrix[i]![at(j, k)]! += (value * share) / sum;
  }
  for (const j of recalled)
    for (let k = 1; k <= count; k++)
      for (let m = 0; m <= count; m++) {
        if (m === k) continue;
        const slope = weights[m]! / weights[k]! / (nodes[k]! - nodes[m]!);
        matrix[at(j, k)]![at(j, m)]! += slope;
        matrix[at(j, k)]![at(j, k)]! -= slope;
      }
  return matrix;
}

export interface Roots {
  roots: Complex[];
  /** Whether there are infinitely many more, to the left. */
  isEndless: boolean;
  /** False if a fast oscillation could have been missed. */
  isResolved: boolean;
}

const sizesOf = (terms: Linearisation): Matrix =>
  terms
    .get(0)!
    .map((row, i) => row.map((_, j) => [...terms.values()].reduce((sum, a) => sum + Math.abs(a[i]![j]!), 0)));

function rootsOfBlock(terms: Linearisation): Roots {
  const recalled = recalledIn(terms);
  const now = terms.get(0)!;
  if (recalled.length === 0) return { roots: eigenvaluesOf(now), isEndless: false, isResolved: true };
  const span = largest([...terms.keys()]);
  if (span * largest(balanced(sizesOf(terms)).map(largest)) < NEGLIGIBLE_LAG) {
    const sum = now.map((row, i) => row.map((_, j) => [...terms.values()].reduce((all, a) => all + a[i]![j]!, 0)));
    return { roots: eigenvaluesOf(sum), isEndless: false, isResolved: true };
  }
  // By Gershgorin's theorem, no root in the right half-plane oscillates faster than this.
  const couplings = sizesOf(terms).map((row, i) => row.with(i, row[i]! - Math.abs(now[i]![i]!)));
  const fastest = largest(balanced(couplings).map((row) => row.reduce((a, b) => a + b)));
  const wanted = FEWEST_NODES + Math.ceil(0.75 * fastest * span);
  const count = Math.min(wanted, Math.max(8, Math.floor(MOST_COLLOCATED / recalled.length)));
  requireRoom(now.length + count * recalled.length);
  const guesses = eigenvaluesOf(collocation(terms, recalled, span, count)).filter(([, im]) => im >= 0);
  const roots: Complex[] = [];
  for (const guess of guesses.sort((a, b) => b[0] - a[0])) {
    if (roots.length >= Math.max(ROOTS_KEPT, now.length) && guess[0] < 0) break;
    const root = refine(terms, guess, Math.min(fastest, 1 / span));
    if (root) roots.push(root);
    if (root && root[1] !== 0) roots.push([root[0], -root[1]]);
  }
  return { roots, isEndless: true, isResolved: count === wanted && roots.length > 0 };
}

/** The rightmost roots of the characteristic equation: the eigenvalues, where there is no lag. */
export function characteristicRoots(terms: Linearisation): Roots {
  if (terms.size === 1) return rootsOfBlock(terms);
  const parts = blocksOf(sizesOf(terms)).map((block) =>
    rootsOfBlock(new Map(Array.from(terms, ([lag, matrix]) => [lag, submatrix(matrix, block)]))),
  );
  return {
    roots: parts.flatMap(({ roots }) => roots),
    isEndless: parts.some(({ isEndless }) => isEndless),
    isResolved: parts.every(({ isResolved }) => isResolved),
  };
}
