import { type Expression, nodesOf } from '../../formula/expression.ts';
import type { ParsedModel } from './parse-model.ts';

/** Changes as the run goes on, in the same way in every cell. */
export const CHANGING = 1;
/** Uses `x`, or a compartment or a memory, of which each cell has its own. */
export const LOCAL = 2;

export type PastCall = Extract<Expression, { type: 'call' }>;

export const pastCallsIn = (expression: Expression | undefined): PastCall[] =>
  (expression ? nodesOf(expression) : []).filter(
    (node): node is PastCall => node.type === 'call' && (node.name === 'delay' || node.name === 'memory'),
  );

/** The canonical names that some event sets. */
export const targetsOf = ({ events }: ParsedModel): Set<string> =>
  new Set(events.flatMap(({ assignments }) => assignments.map(({ target }) => target)));

/** Returns the function that says how an expression varies: `CHANGING`, `LOCAL`, both, or 0 for a constant. */
export function dependence(parsed: ParsedModel, order: readonly string[]): (expression?: Expression) => number {
  const targets = targetsOf(parsed);
  const known = new Map<string, number>();
  const ofNode = (node: Expression): number => {
    if (node.type === 'builtin') return node.name === 't' ? CHANGING : node.name === 'x' ? LOCAL : 0;
    if (node.type === 'call') return node.name === 'delay' ? CHANGING : node.name === 'memory' ? CHANGING | LOCAL : 0;
    return node.type === 'name' ? (known.get(node.name) ?? 0) : 0;
  };
  const of = (expression?: Expression) =>
    (expression ? nodesOf(expression) : []).reduce((all, node) => all | ofNode(node), 0);
  for (const name of order) {
    const { place, expression } = parsed.quantities.get(name)!;
    known.set(name, place.list === 'compartments' ? LOCAL : of(expression) | (targets.has(name) ? CHANGING : 0));
  }
  return of;
}
