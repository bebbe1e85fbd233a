import { binary, childrenOf, type Expression, literal } from '../../formula/expression.ts';
import { call, isNumber, minus, negated, NoFormula, ONE, over, plus, times, ZERO } from './build.ts';

const square = (x: Expression) => binary('^', x, literal(2));

/** The slopes of the functions of one value. */
const SLOPES: Record<string, (x: Expression) => Expression> = {
  exp: (x) => call('exp', x),
  log: (x) => over(ONE, x),
  log10: (x) => over(ONE, times(x, call('log', literal(10)))),
  log2: (x) => over(ONE, times(x, call('log', literal(2)))),
  sqrt: (x) => over(ONE, times(literal(2), call('sqrt', x))),
  abs: (x) => call('sign', x),
  sin: (x) => call('cos', x),
  cos: (x) => negated(call('sin', x)),
  tan: (x) => over(ONE, square(call('cos', x))),
  atan: (x) => over(ONE, plus(ONE, square(x))),
  sinh: (x) => call('cosh', x),
  cosh: (x) => call('sinh', x),
  tanh: (x) => over(ONE, square(call('cosh', x))),
};

/** Of an inlined expression, unsimplified. Throws `NoFormula` for a function that has no rule here. */
export function derivative(node: Expression, name: string): Expression {
  if (node.type === 'name') return node.name === name ? ONE : ZERO;
  const slopes = childrenOf(node).map((child) => derivative(child, name));
  if (slopes.every((slope) => isNumber(slope, 0))) return ZERO;
  const [a, b] = childrenOf(node) as [Expression, Expression];
  const [da, db] = slopes as [Expression, Expression];

  if (node.type === 'unary') return node.operator === '-' ? negated(da) : ZERO;
  if (node.type === 'conditional') return { ...node, whenTrue: db, whenFalse: slopes[2]! };
  if (node.type === 'call' && slopes.length === 1 && SLOPES[node.name]) return times(SLOPES[node.name]!(a), da);
  if (node.type === 'call' && slopes.length === 2 && (node.name === 'min' || node.name === 'max')) {
    const condition = binary(node.name === 'min' ? '<=' : '>=', a, b);
    return { type: 'conditional', condition, whenTrue: da, whenFalse: db };
  }
  if (node.type !== 'binary') throw new NoFormula();
  switch (node.operator) {
    case '+':
      return plus(da, db);
    case '-':
      return minus(da, db);
    case '*':
      return plus(times(da, b), times(a, db));
    case '/':
      return minus(over(da, b), over(times(a, db), square(b)));
    case '^':
      return plus(times(times(b, binary('^', a, minus(b, ONE))), da), times(times(node, call('log', a)), db));
    default:
      return ZERO;
  }
}
