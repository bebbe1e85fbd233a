import { binary, type Expression, literal, namesIn, nodesOf } from '../../formula/expression.ts';
import { canonicalName } from '../../model/names.ts';
import type { Addend } from '../circuit.ts';
import { blocksOf } from '../linear/eigenvalues.ts';
import { indices } from '../linear/matrix.ts';
import { sequence } from '../sequence.ts';
import type { Algebra } from '../symbolic/algebra.ts';
import { attempt, call, inlined, NoFormula, over, plus, sumOf } from '../symbolic/build.ts';
import { derivative } from '../symbolic/derivative.ts';
import { add, divide, multiply, type Rational, scalar, subtract } from '../symbolic/rational.ts';
import type { Epidemic, Threshold } from './epidemic.ts';
import { diseaseFreeAlgebra } from './symbolic-state.ts';

const MOST_INFECTED = 12;
const MOST_COMPARTMENTS = 40;
const LONGEST = 150;

const isZero = ({ coefficient }: Rational) => coefficient === 0;
const total = (terms: Rational[]) => terms.reduce(add, scalar(0));

/** The matrix F V⁻¹, among the classes that new infections enter. */
function nextGeneration({ dynamics, generations }: Epidemic, algebra: Algebra): Rational[][] {
  const { infected, split } = generations;
  const slopesOf = (addends: Addend[]) => {
    const sum = inlined(dynamics.model, sumOf(addends));
    return infected.map((j) => algebra.read(derivative(sum, canonicalName(dynamics.names[j]!))));
  };
  const births = split.births.map(slopesOf);
  const all = indices(infected.length);
  const entered = all.filter((i) => !births[i]!.every(isZero));
  const rows = split.moves.map((moves, i) => [...slopesOf(moves), ...entered.map((k) => scalar(i === k ? -1 : 0))]);
  // V is an M-matrix, so it needs no pivoting.
  for (const k of all) {
    const pivot = (rows[k] = rows[k]!.map((entry, _, row) => divide(entry, row[k]!)));
    for (const i of all)
      if (i !== k) rows[i] = rows[i]!.map((entry, j, row) => subtract(entry, multiply(row[k]!, pivot[j]!)));
  }
  return entered.map((i) =>
    entered.map((_, k) => total(births[i]!.map((slope, j) => multiply(slope, rows[j]![all.length + k]!)))),
  );
}

/** Right for two classes, and for more if the matrix has rank one or two. */
function radiusOf(matrix: Rational[][], block: number[], algebra: Algebra): Expression {
  const at = (i: number, j: number) => matrix[i]![j]!;
  const trace = total(block.map((i) => at(i, i)));
  const pairs = block.flatMap((i) => block.filter((j) => j > i).map((j) => [i, j] as const));
  const loops = total(pairs.map(([i, j]) => multiply(at(i, j), at(j, i))));
  if (isZero(trace)) return call('sqrt', algebra.write(loops));
  const minors = subtract(total(pairs.map(([i, j]) => multiply(at(i, i), at(j, j)))), loops);
  if (isZero(minors)) return algebra.write(trace);
  if (block.length > 2) throw new NoFormula();
  const gap = algebra.write(subtract(at(block[0]!, block[0]!), at(block[1]!, block[1]!)));
  const root = call('sqrt', plus(binary('^', gap, literal(2)), algebra.write(multiply(scalar(4), loops))));
  return over(plus(algebra.write(trace), root), literal(2));
}

function derive(epidemic: Epidemic, y: number[]): Expression {
  const algebra = diseaseFreeAlgebra(epidemic, y);
  const matrix = nextGeneration(epidemic, algebra);
  const radii = blocksOf(matrix.map((row) => row.map(({ coefficient }) => coefficient)))
    .filter((block) => block.length > 1 || !isZero(matrix[block[0]!]![block[0]!]!))
    .map((block) => radiusOf(matrix, block, algebra));
  if (radii.length === 0) throw new NoFormula();
  return radii.length === 1 ? radii[0]! : call('max', ...radii);
}

/**
 * R0 in the model's parameters, and in such of its quantities as the disease-free state leaves open. It is given only
 * if it agrees with the number, both here and with every parameter moved.
 */
export function formulaFor(epidemic: Epidemic, here: Threshold): Expression | undefined {
  const { dynamics, generations } = epidemic;
  if (generations.infected.length > MOST_INFECTED || dynamics.names.length > MOST_COMPARTMENTS) return undefined;
  const actual = new Map(dynamics.setting.parameters);
  const next = sequence();
  const agrees = (formula: Expression, { value, y }: Threshold) =>
    Math.abs(dynamics.valueAt(formula, y) - value) <= 1e-8 * value;

  /** Equal values stay equal, since births may have to match deaths. */
  function moved<T>(forZero: number, work: (there: Threshold) => T): T | undefined {
    const values = new Map(Array.from(actual.values(), (value) => [value, (value || forZero) * (1 - next() / 20)]));
    for (const [name, value] of actual) dynamics.setValue(name, values.get(value)!);
    const there = epidemic.threshold();
    const result = typeof there === 'string' ? undefined : attempt(() => work(there));
    for (const [name, value] of actual) dynamics.setValue(name, value);
    return result;
  }

  // A parameter that is zero now belongs in the formula too, if it can be had.
  for (const forZero of [...actual.values()].includes(0) ? [0.01, 0] : [0]) {
    const formula = moved(forZero, ({ y }) => derive(epidemic, y));
    if (!formula || namesIn(formula).size === 0 || nodesOf(formula).length > LONGEST) continue;
    if (agrees(formula, here) && moved(forZero, (there) => agrees(formula, there))) return formula;
  }
  return undefined;
}
