import { binary, type Expression, literal } from '../../formula/expression.ts';
import { minus, negated, NoFormula, ONE, over, plus, times, withChildren, ZERO } from './build.ts';
import { type Monomial, type Polynomial, variable } from './polynomial.ts';
import { add, divide, factored, multiply, raise, type Rational, scalar, subtract } from './rational.ts';
import { textOf } from './text.ts';

const MOST_READS = 50_000;

const ARITHMETIC = new Map([
  ['+', add],
  ['-', subtract],
  ['*', multiply],
  ['/', divide],
]);

/** Where a function is 0 or 1, by its name and its argument. */
const PLAIN_VALUES: Record<string, number> = { 'exp(0)': 1, 'log(1)': 0, 'sqrt(0)': 0, 'sin(0)': 0, 'cos(0)': 1 };

const tidy = (value: number): Expression => literal(Number(value.toPrecision(12)));
const powerOf = (base: Expression, power: number) => (power === 1 ? base : binary('^', base, literal(power)));
const isMixed = (terms: Polynomial) => terms.some(({ coefficient }) => coefficient < 0);

/** Simplifies expressions as ratios of polynomials in their names, and in whatever is not arithmetic. */
export class Algebra {
  /** What names stand for. */
  readonly bindings = new Map<string, Expression>();
  /** Names to write in place of sums, by the factor's key. */
  readonly aliases = new Map<string, Expression>();
  private readonly atoms: Expression[] = [];
  private readonly known = new Map<string, number>();
  private reads = 0;

  /** Products are written with their names in this order. */
  constructor(names: readonly Expression[]) {
    for (const name of names) this.indexOf(name);
  }

  indexOf(atom: Expression): number {
    const key = textOf(atom);
    if (!this.known.has(key)) this.known.set(key, this.atoms.push(atom) - 1);
    return this.known.get(key)!;
  }

  simplify = (node: Expression): Expression => this.write(this.read(node));

  read(node: Expression): Rational {
    if (++this.reads > MOST_READS) throw new NoFormula();
    if (node.type === 'number') return scalar(node.value);
    if (node.type === 'name' && this.bindings.has(node.name)) return this.read(this.bindings.get(node.name)!);
    if (node.type === 'unary' && node.operator === '-') return multiply(scalar(-1), this.read(node.operand));
    if (node.type === 'binary' && ARITHMETIC.has(node.operator))
      return ARITHMETIC.get(node.operator)!(this.read(node.left), this.read(node.right));
    if (node.type === 'binary' && node.operator === '^') {
      const [base, { coefficient: power, factors }] = [this.read(node.left), this.read(node.right)];
      if (factors.size === 0 && power === 0) return scalar(1);
      if (factors.size === 0 && (Number.isInteger(power) || base.factors.size === 0)) return raise(base, power);
    }
    const atom = withChildren(node, this.simplify);
    const value = atom.type === 'call' ? PLAIN_VALUES[textOf(atom)] : undefined;
    return value === undefined ? factored(variable(this.indexOf(atom))) : scalar(value);
  }

  write({ coefficient, factors }: Rational): Expression {
    const parts = Array.from(factors, ([key, factor]) => ({ ...factor, alias: this.aliases.get(key), sign: 1 }));
    const rank = ({ base }: (typeof parts)[number]) => base[0]!.variables[0]! + (base.length > 1 ? 1e6 : 0);
    parts.sort((a, b) => rank(a) - rank(b));
    let size = coefficient;
    const flip = (part: (typeof parts)[number]) => {
      part.sign *= -1;
      size *= (-1) ** part.power;
    };
    // 1 − p rather than p − 1, and no minus sign in front if a difference can take it.
    for (const part of parts) if (part.base.at(-1)!.coefficient < 0) flip(part);
    const difference = parts.findLast(({ base, power }) => isMixed(base) && power % 2 !== 0);
    if (size < 0 && difference) flip(difference);

    const side = (sign: number, start: Expression) =>
      parts
        .filter(({ power }) => power * sign > 0)
        .map((part) => powerOf(part.alias ?? this.writeSum(part.base, part.sign), part.power * sign))
        .reduce(times, start);
    const inverse = Number((1 / Math.abs(size)).toPrecision(12));
    const isFraction = inverse > 1 && Number.isInteger(inverse) && parts.some(({ power }) => power < 0);
    const whole = over(side(1, isFraction ? ONE : tidy(Math.abs(size))), side(-1, isFraction ? tidy(inverse) : ONE));
    return size < 0 ? negated(whole) : whole;
  }

  writeSum(terms: Polynomial, sign = 1): Expression {
    const isAdded = ({ coefficient }: Monomial) => coefficient * sign > 0;
    return [...terms.filter(isAdded), ...terms.filter((term) => !isAdded(term))].reduce((sum, term) => {
      const written = [...new Set(term.variables)]
        .map((index) => powerOf(this.atoms[index]!, term.variables.filter((other) => other === index).length))
        .reduce(times, tidy(Math.abs(term.coefficient)));
      return (isAdded(term) ? plus : minus)(sum, written);
    }, ZERO);
  }
}
