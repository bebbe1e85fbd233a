import { childrenOf, type Expression } from '../../src/formula/expression.ts';

export type Bindings = ReadonlyMap<string, Expression>;

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

function factorsOf(expression: Expression): { above: Expression[]; below: Expression[] } {
  if (expression.type !== 'binary' || !['*', '/'].includes(expression.operator))
    return { above: [expression], below: [] };
  const [left, right] = [factorsOf(expression.left), factorsOf(expression.right)];
  const [up, down] = expression.operator === '*' ? [right.above, right.below] : [right.below, right.above];
  return { above: [...left.above, ...up], below: [...left.below, ...down] };
}

/** What an expression is apart from its operands. */
const headOf = (expression: Expression) =>
  Object.values(expression).filter((value: unknown) => typeof value !== 'object');

/**
 * What each name of `pattern` must stand for to make it `expression`, with factors and addends in any order.
 * `accepts` says what a name may stand for.
 */
export function match(
  pattern: Expression,
  expression: Expression,
  accepts: (name: string, candidate: Expression) => boolean,
): Bindings | undefined {
  function* one(wanted: Expression, given: Expression, bound: Bindings): Generator<Bindings> {
    if (wanted.type === 'name') {
      const earlier = bound.get(wanted.name);
      if (earlier ? same(earlier, given) : accepts(wanted.name, given)) yield new Map(bound).set(wanted.name, given);
    } else if (wanted.type === 'binary' && ['*', '/'].includes(wanted.operator)) {
      const [a, b] = [factorsOf(wanted), factorsOf(given)];
      for (const partial of all(a.above, b.above, bound, true)) yield* all(a.below, b.below, partial, true);
    } else if (same(headOf(wanted), headOf(given))) {
      yield* all(childrenOf(wanted), childrenOf(given), bound, wanted.type === 'binary' && wanted.operator === '+');
    }
  }

  function* all(wanted: Expression[], given: Expression[], bound: Bindings, anyOrder: boolean): Generator<Bindings> {
    const [first, ...rest] = wanted;
    if (wanted.length !== given.length) return;
    if (!first) return yield bound;
    for (const [i, candidate] of (anyOrder ? given : given.slice(0, 1)).entries())
      for (const partial of one(first, candidate, bound)) yield* all(rest, given.toSpliced(i, 1), partial, anyOrder);
  }

  return one(pattern, expression, new Map()).next().value ?? undefined;
}
