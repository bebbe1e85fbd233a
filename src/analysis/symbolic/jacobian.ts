import { examineModel } from '../../compile/check.ts';
import { type Expression, nodesOf } from '../../formula/expression.ts';
import type { Model } from '../../model/model.ts';
import { canonicalName } from '../../model/names.ts';
import { balancesOf, named } from '../balances.ts';
import type { Addend } from '../circuit.ts';
import type { Dynamics } from '../dynamics.ts';
import { Algebra } from './algebra.ts';
import { attempt, inlined, negated, ONE, sumOf, termsOf } from './build.ts';
import { derivative } from './derivative.ts';
import { textOf } from './text.ts';

const MOST_COMPARTMENTS = 4;
const LONGEST_ENTRY = 45;

/** Parameters come before compartments in a product, as in βSI. */
export const algebraOf = ({ parameters, formulas, compartments }: Model): Algebra =>
  new Algebra([
    ...parameters.map(({ name }) => named(name)).sort((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b))),
    ...[...formulas, ...compartments].map(({ name }) => named(name)),
  ]);

/** The formulas that add up compartments, as N does. */
export function populationsOf(model: Model): { name: Expression; sum: Expression }[] {
  const { scope, quantities } = examineModel(model);
  const isPart = (node: Expression) =>
    node.type === 'name'
      ? scope.get(node.name)!.list === 'compartments'
      : node.type === 'binary' && node.operator === '+';
  return model.formulas
    .map(({ name }) => ({ name: named(name), sum: quantities.get(canonicalName(name))!.expression! }))
    .filter(({ sum }) => sum.type === 'binary' && nodesOf(sum).every(isPart));
}

export interface WrittenJacobian {
  /** Of X′, or of X(t+1) for a map. */
  formulas: Expression[][];
  /** The conserved populations, which count as constants in it, as in a textbook. */
  held: string[];
}

/** The shorter of the slope as one fraction, and term by term. */
function entryOf(algebra: Algebra, slopes: Addend[]): Expression {
  const terms = slopes.map(({ sign, expression }): Addend => {
    const term = algebra.simplify(sign > 0 ? expression : negated(expression));
    return term.type === 'unary' && term.operator === '-'
      ? { sign: -1, expression: term.operand }
      : { sign: 1, expression: term };
  });
  const apart = sumOf(terms.sort((a, b) => b.sign - a.sign));
  const together = algebra.simplify(sumOf(slopes));
  return nodesOf(together).length < nodesOf(apart).length ? together : apart;
}

/** Undefined if it would be too large to read. */
export function writtenJacobian({ model, names, conserved, discrete }: Dynamics): WrittenJacobian | undefined {
  if (names.length > MOST_COMPARTMENTS) return undefined;
  const algebra = algebraOf(model);
  const variables = names.map(canonicalName);
  const held: string[] = [];
  const formulas = attempt(() => {
    for (const { name, sum } of populationsOf(model)) {
      const weights = variables.map((variable) => algebra.read(derivative(sum, variable)).coefficient);
      if (conserved.some((row) => row.join() === weights.join())) held.push(textOf(name));
      else for (const [key, { base }] of algebra.read(sum).factors) if (base.length > 1) algebra.aliases.set(key, name);
    }
    return balancesOf(model).map((transfers, i) =>
      variables.map((variable, j) => {
        const slopes = transfers
          .flatMap(({ sign, expression }) => termsOf(inlined(model, expression, held), sign))
          .map(({ sign, expression }) => ({ sign, expression: derivative(expression, variable) }));
        return entryOf(algebra, discrete && i === j ? [{ sign: 1, expression: ONE }, ...slopes] : slopes);
      }),
    );
  });
  return formulas?.flat().every((entry) => nodesOf(entry).length <= LONGEST_ENTRY) ? { formulas, held } : undefined;
}
