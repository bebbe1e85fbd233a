import { binary, type Expression, literal } from '../../formula/expression.ts';
import type { Model } from '../../model/model.ts';
import { type Addend, definitionsFor } from '../circuit.ts';

/** Ends an attempt at a formula that would be too long to read, or that the rules here do not reach. */
export class NoFormula extends Error {}

/** Undefined if there is no formula. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (fault) {
    if (fault instanceof NoFormula) return undefined;
    throw fault;
  }
}

const MOST_NODES = 1500;

export const [ZERO, ONE] = [literal(0), literal(1)];

export const isNumber = (node: Expression, value: number): boolean => node.type === 'number' && node.value === value;

export const call = (name: string, ...args: Expression[]): Expression => ({ type: 'call', name, args });

export const negated = (operand: Expression): Expression =>
  isNumber(operand, 0) ? ZERO : { type: 'unary', operator: '-', operand };

export const plus = (a: Expression, b: Expression): Expression =>
  isNumber(a, 0) ? b : isNumber(b, 0) ? a : binary('+', a, b);

export const minus = (a: Expression, b: Expression): Expression =>
  isNumber(a, 0) ? negated(b) : isNumber(b, 0) ? a : binary('-', a, b);

export const times = (a: Expression, b: Expression): Expression =>
  isNumber(a, 0) || isNumber(b, 0) ? ZERO : isNumber(a, 1) ? b : isNumber(b, 1) ? a : binary('*', a, b);

export const over = (a: Expression, b: Expression): Expression =>
  isNumber(a, 0) || isNumber(b, 1) ? a : binary('/', a, b);

export const sumOf = (addends: readonly Addend[]): Expression =>
  addends.reduce((sum, { sign, expression }) => (sign > 0 ? plus : minus)(sum, expression), ZERO);

export function termsOf(node: Expression, sign: 1 | -1): Addend[] {
  const opposite = sign > 0 ? -1 : 1;
  if (node.type === 'unary' && node.operator === '-') return termsOf(node.operand, opposite);
  if (node.type !== 'binary' || (node.operator !== '+' && node.operator !== '-')) return [{ sign, expression: node }];
  return [...termsOf(node.left, sign), ...termsOf(node.right, node.operator === '+' ? sign : opposite)];
}

export function withChildren(node: Expression, change: (child: Expression) => Expression): Expression {
  switch (node.type) {
    case 'unary':
      return { ...node, operand: change(node.operand) };
    case 'binary':
      return { ...node, left: change(node.left), right: change(node.right) };
    case 'conditional': {
      const { condition, whenTrue, whenFalse } = node;
      return { ...node, condition: change(condition), whenTrue: change(whenTrue), whenFalse: change(whenFalse) };
    }
    case 'call':
      return { ...node, args: node.args.map((argument) => change(argument)) };
    case 'lookup':
      return { ...node, argument: change(node.argument) };
    default:
      return node;
  }
}

/** In parameters, compartments and the names in `kept`, with each `delay` and `memory` at its steady value. */
export function inlined(model: Model, whole: Expression, kept: readonly string[] = []): Expression {
  const definitions = definitionsFor(model, [whole]);
  for (const name of kept) definitions.delete(name);
  let nodes = 0;
  const inline = (node: Expression): Expression => {
    if (++nodes > MOST_NODES) throw new NoFormula();
    if (node.type === 'name' && definitions.has(node.name)) return inline(definitions.get(node.name)!);
    if (node.type === 'call' && (node.name === 'delay' || node.name === 'memory')) return inline(node.args[0]!);
    if (node.type === 'call' && node.name === 'pow') return inline(binary('^', node.args[0]!, node.args[1]!));
    return withChildren(node, inline);
  };
  return inline(whole);
}
