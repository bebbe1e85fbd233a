import { create, parseDependencies, type MathNode } from 'mathjs/number';
import type * as mathjs from 'mathjs/number';
import { diagnose, isError, type Diagnostic } from '../model/diagnostics/diagnostic.ts';
import { ModelError } from '../model/diagnostics/error.ts';
import type { Scope } from '../model/elements.ts';
import { LIMITS } from '../model/limits.ts';
import type { Formula } from '../model/model.ts';
import { binary, literal, type BinaryOperator, type Expression } from './expression.ts';
import { SpellOut } from './spell-out.ts';
import type { Word } from './words.ts';

// Only the parser's own factories: all of mathjs takes seconds to load.
const { parse } = create({ parseDependencies: parseDependencies! });

export interface Parsed {
  /** Absent when there is an error. */
  expression?: Expression;
  /** They have spans but no element, which the caller knows. */
  diagnostics: Diagnostic[];
}

export function parseFormula(formula: Formula, scope: Scope, options: { space?: boolean } = {}): Parsed {
  if (typeof formula === 'number') return { expression: literal(formula), diagnostics: [] };
  if (formula.length > LIMITS.formulaCharacters)
    return { diagnostics: [diagnose('formulaTooLong', { limit: LIMITS.formulaCharacters })] };
  const spelled = new SpellOut(formula, { scope, space: options.space ?? false });
  try {
    const source = spelled.source();
    if (spelled.diagnostics.some(isError)) return { diagnostics: spelled.diagnostics };
    return { expression: narrow(parse(source), spelled.words, 1), diagnostics: spelled.diagnostics };
  } catch (fault) {
    return { diagnostics: fault instanceof ModelError ? [...fault.diagnostics] : [diagnose('unreadableFormula', {})] };
  }
}

const COMPARISONS: Record<string, BinaryOperator> = {
  smaller: '<',
  smallerEq: '<=',
  larger: '>',
  largerEq: '>=',
  equal: '==',
  unequal: '!=',
};

function narrow(node: MathNode, words: readonly Word[], height: number): Expression {
  if (height > LIMITS.formulaHeight)
    throw new ModelError(diagnose('formulaTooManyTerms', { limit: LIMITS.formulaHeight }));
  const inner = (child: MathNode, below = 1) => narrow(child, words, height + below);
  const wordOf = (symbol: mathjs.SymbolNode) => words[Number(symbol.name.slice(1))]!;
  switch (node.type) {
    case 'ConstantNode':
      return literal(Number((node as mathjs.ConstantNode).value));
    case 'ParenthesisNode':
      return inner((node as mathjs.ParenthesisNode).content);
    case 'SymbolNode':
      return (wordOf(node as mathjs.SymbolNode) as Word & { is: 'value' }).expression;
    case 'FunctionNode': {
      const { fn, args } = node as mathjs.FunctionNode;
      // `min` and `max` of many values are evaluated as a chain of pairs.
      const values = args.map((argument) => inner(argument, args.length));
      return called(wordOf(fn) as Word & { is: 'function' | 'table' }, values);
    }
    case 'OperatorNode': {
      const { op, args } = node as mathjs.OperatorNode;
      return operated(op, inner(args[0]!), args[1] && inner(args[1]));
    }
    case 'ConditionalNode': {
      const { condition, trueExpr, falseExpr } = node as mathjs.ConditionalNode;
      return {
        type: 'conditional',
        condition: inner(condition),
        whenTrue: inner(trueExpr),
        whenFalse: inner(falseExpr),
      };
    }
    case 'RelationalNode': {
      const { conditionals, params } = node as mathjs.RelationalNode;
      const values = params.map((param) => inner(param, params.length));
      const links = conditionals.map((name, i) => binary(COMPARISONS[name]!, values[i]!, values[i + 1]!));
      return links.reduce((all, link) => binary('and', all, link));
    }
    default:
      throw new ModelError(diagnose('unreadableFormula', {}));
  }
}

function called({ is, name }: { is: 'function' | 'table'; name: string }, args: Expression[]): Expression {
  const [first, second, third] = args as [Expression, Expression, Expression];
  if (is === 'table') return { type: 'lookup', table: name, argument: first };
  if (name === 'if') return { type: 'conditional', condition: first, whenTrue: second, whenFalse: third };
  if (name === 'pow') return binary('^', first, second);
  return { type: 'call', name: name === 'ln' ? 'log' : name, args };
}

function operated(operator: string, left: Expression, right: Expression | undefined): Expression {
  if (!right) return operator === '+' ? left : { type: 'unary', operator: operator as '-' | 'not', operand: left };
  if (operator === 'mod') return { type: 'call', name: 'mod', args: [left, right] };
  return binary(operator as BinaryOperator, left, right);
}
