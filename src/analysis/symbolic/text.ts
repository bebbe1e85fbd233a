import type { BinaryOperator, Expression } from '../../formula/expression.ts';

const BINDING: Partial<Record<BinaryOperator, number>> = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };
const ATOM = 4;

function bindingOf(node: Expression): number {
  if (node.type === 'binary') return BINDING[node.operator] ?? 0;
  if (node.type === 'unary') return node.operator === '-' ? 1 : 0;
  return node.type === 'number' && node.value < 0 ? 1 : ATOM;
}

/** A formula's text, which reads back as the same expression. */
export function textOf(node: Expression, least = 0): string {
  const binding = bindingOf(node);
  if (binding < least) return `(${textOf(node)})`;
  const listed = (args: Expression[]) => args.map((argument) => textOf(argument)).join(', ');
  switch (node.type) {
    case 'number':
      return String(node.value);
    case 'name':
    case 'builtin':
      return node.name;
    case 'unary':
      return node.operator === '-' ? `-${textOf(node.operand, 2)}` : `not ${textOf(node.operand, ATOM)}`;
    case 'binary': {
      const left = textOf(node.left, node.operator === '^' ? ATOM : binding || 1);
      return [left, node.operator, textOf(node.right, binding + 1)].join(binding < 2 ? ' ' : '');
    }
    case 'conditional':
      return `if(${listed([node.condition, node.whenTrue, node.whenFalse])})`;
    case 'call':
      return `${node.name}(${listed(node.args)})`;
    case 'lookup':
      return `${node.table}(${textOf(node.argument)})`;
  }
}
