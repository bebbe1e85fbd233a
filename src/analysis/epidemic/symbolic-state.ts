import { examineModel } from '../../compile/check.ts';
import { type Expression, literal, namesIn } from '../../formula/expression.ts';
import { canonicalName } from '../../model/names.ts';
import { named } from '../balances.ts';
import { indices } from '../linear/matrix.ts';
import type { Algebra } from '../symbolic/algebra.ts';
import { attempt, inlined, minus, negated, over, plus, sumOf, ZERO } from '../symbolic/build.ts';
import { algebraOf, populationsOf } from '../symbolic/jacobian.ts';
import { byPowers } from '../symbolic/polynomial.ts';
import type { Epidemic } from './epidemic.ts';

/** For each susceptible class whose people start as a product of parameters, such as N − I₀ and I₀: that they are. */
function headcounts({ dynamics, homes, susceptible }: Epidemic): Expression[] {
  const { model, names, initial } = dynamics;
  const { quantities } = examineModel(model);
  const start = algebraOf(model);
  for (const [i, name] of names.map(canonicalName).entries()) {
    const formula = quantities.get(name)!.expression!;
    start.bindings.set(name, formula.type === 'number' ? literal(initial[i]!) : inlined(model, formula));
  }
  return susceptible.flatMap((home) => {
    const members = [...homes].filter(([, classes]) => classes.includes(home)).map(([i]) => named(names[i]!));
    const sum = members.reduce(plus);
    const size = start.read(sum);
    const isProduct = size.factors.size > 0 && [...size.factors.values()].every(({ base }) => base.length === 1);
    return isProduct ? [minus(sum, start.write(size))] : [];
  });
}

/**
 * An algebra in which the compartments stand for the disease-free state `y`. Each is solved for from an equation that
 * has a factor linear in it; one that cannot be, such as the size of a closed population, keeps its own name.
 */
export function diseaseFreeAlgebra(epidemic: Epidemic, y: readonly number[]): Algebra {
  const { dynamics, freeBalances } = epidemic;
  const { model, names } = dynamics;
  const algebra = algebraOf(model);
  const unknown = new Set(indices(y.length).filter((i) => y[i] !== 0));
  for (const [i, name] of names.entries()) if (!unknown.has(i)) algebra.bindings.set(canonicalName(name), ZERO);

  const solveFrom = (equation: Expression): boolean => {
    for (const { base, power } of algebra.read(equation).factors.values())
      for (const i of power > 0 ? [...unknown].reverse() : []) {
        const [rest, slope, ...higher] = byPowers(base, algebra.indexOf(named(names[i]!)));
        if (!slope || higher.length > 0) continue;
        const solution = over(negated(algebra.writeSum(rest!)), algebra.writeSum(slope));
        const isImplicit = namesIn(solution).has(canonicalName(names[i]!));
        if (isImplicit || !(Math.abs(dynamics.valueAt(solution, y) / y[i]! - 1) < 1e-8)) continue;
        algebra.bindings.set(canonicalName(names[i]!), solution);
        return unknown.delete(i);
      }
    return false;
  };
  const balances = freeBalances.map((transfers) => inlined(model, sumOf(transfers)));
  const sizes = attempt(() => headcounts(epidemic)) ?? [];
  const pending = [...balances.toReversed(), ...sizes];
  for (let solved; (solved = pending.findIndex(solveFrom)) >= 0;) pending.splice(solved, 1);
  // N reads better than S, where the one is a multiple of the other.
  for (const { name, sum } of populationsOf(model)) {
    const factors = [...algebra.read(sum).factors.values()];
    const isOpen = (index: number) => [...unknown].some((i) => algebra.indexOf(named(names[i]!)) === index);
    if (factors.some(({ base }) => base.length === 1 && base[0]!.variables.some(isOpen))) solveFrom(minus(sum, name));
  }
  return algebra;
}
