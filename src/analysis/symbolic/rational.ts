import { NoFormula } from './build.ts';
import { collect, constant, factorsOf, keyOf, type Polynomial, product } from './polynomial.ts';

export interface Factor {
  /** Monic. */
  base: Polynomial;
  power: number;
}

/** A ratio of polynomials, kept in factors so that it cancels and reads well. */
export interface Rational {
  coefficient: number;
  factors: ReadonlyMap<string, Factor>;
}

const MOST_TERMS = 80;
const HIGHEST_POWER = 12;

export function scalar(coefficient: number): Rational {
  if (!Number.isFinite(coefficient)) throw new NoFormula();
  return { coefficient, factors: new Map() };
}

export function multiply(a: Rational, b: Rational): Rational {
  const { coefficient } = scalar(a.coefficient * b.coefficient);
  if (coefficient === 0) return scalar(0);
  const factors = new Map(a.factors);
  for (const [key, { base, power }] of b.factors) {
    const sum = power + (factors.get(key)?.power ?? 0);
    if (Math.abs(sum) > HIGHEST_POWER) throw new NoFormula();
    if (sum === 0) factors.delete(key);
    else factors.set(key, { base, power: sum });
  }
  return { coefficient, factors };
}

/** To a whole power that is not zero. */
export const raise = ({ coefficient, factors }: Rational, exponent: number): Rational => ({
  ...scalar(coefficient ** exponent),
  factors: new Map(Array.from(factors, ([key, { base, power }]) => [key, { base, power: power * exponent }])),
});

export const divide = (a: Rational, b: Rational): Rational => multiply(a, raise(b, -1));

export function factored(polynomial: Polynomial, suspects: readonly Polynomial[] = []): Rational {
  if (polynomial.length === 0) return scalar(0);
  if (polynomial.length > MOST_TERMS) throw new NoFormula();
  return factorsOf(polynomial, suspects)
    .map((base): Rational => ({ coefficient: 1, factors: new Map([[keyOf(base), { base, power: 1 }]]) }))
    .reduce(multiply, scalar(polynomial[0]!.coefficient));
}

function expanded({ coefficient, factors }: Rational): Polynomial {
  let result = constant(coefficient);
  for (const { base, power } of factors.values()) for (let k = 0; k < power; k++) result = product(result, base);
  return result;
}

export function add(a: Rational, b: Rational): Rational {
  if (a.coefficient === 0 || b.coefficient === 0) return a.coefficient === 0 ? b : a;
  const all = new Map([...a.factors, ...b.factors]);
  const shared = new Map<string, Factor>();
  for (const [key, { base }] of all) {
    const power = Math.min(a.factors.get(key)?.power ?? 0, b.factors.get(key)?.power ?? 0);
    if (power !== 0) shared.set(key, { base, power });
  }
  const common = { coefficient: 1, factors: shared };
  const sum = collect([...expanded(divide(a, common)), ...expanded(divide(b, common))]);
  const suspects = Array.from(all.values(), ({ base }) => base);
  return multiply(common, factored(sum, suspects));
}

export const subtract = (a: Rational, b: Rational): Rational => add(a, multiply(scalar(-1), b));
