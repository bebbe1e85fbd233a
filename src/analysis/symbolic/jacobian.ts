import { examineModel } from '../../compile/check.ts';
import { type Expression, nodesOf } from '../../formula/expression.ts';
import type { Model } from '../../model/model.ts';
import { canonicalName } from '../../model/names.ts';
import { balancesOf, named } from '../balances.ts';
import { Algebra } from './algebra.ts';
import { attempt, inlined, ONE, plus, sumOf } from './build.ts';
import { derivative } from './derivative.ts';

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

/** Of X′, or of X(t+1) for a map. Undefined if it would be too large to read. */
export function symbolicJacobian(model: Model): Expression[][] | undefined {
  if (model.compartments.length > MOST_COMPARTMENTS) return undefined;
  const algebra = algebraOf(model);
  const rows = attempt(() => {
    for (const { name, sum } of populationsOf(model))
      for (const [key, { base }] of algebra.read(sum).factors) if (base.length > 1) algebra.aliases.set(key, name);
    return balancesOf(model).map((transfers, i) =>
      model.compartments.map(({ name }, j) => {
        const slopes = transfers.map(({ sign, expression }) => ({
          sign,
          expression: derivative(inlined(model, expression), canonicalName(name)),
        }));
        const whole = (parts: typeof slopes) =>
          i === j && model.time.kind === 'discrete' ? plus(ONE, sumOf(parts)) : sumOf(parts);
        const byFlow = slopes.map(({ sign, expression }) => {
          const slope = algebra.read(expression);
          const isAdded = sign * slope.coefficient > 0;
          const size = algebra.write({ ...slope, coefficient: Math.abs(slope.coefficient) });
          return { sign: isAdded ? (1 as const) : (-1 as const), expression: size };
        });
        const [apart, together] = [whole(byFlow), algebra.simplify(whole(slopes))];
        return nodesOf(together).length < nodesOf(apart).length ? together : apart;
      }),
    );
  });
  return rows?.flat().every((entry) => nodesOf(entry).length <= LONGEST_ENTRY) ? rows : undefined;
}
