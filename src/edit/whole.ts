import { looksBack, slotsOf } from './slots.ts';
import { nodesOf, type Expression } from '../formula/expression.ts';
import { parseFormula } from '../formula/parse.ts';
import { scopeOf } from '../model/elements.ts';
import type { Formula, Model } from '../model/model.ts';

/** The canonical names of what must be a whole number: a memory's order, and step by step a lag or an event's time. */
export function wholeNamesOf(model: Model): Set<string> {
  const scope = scopeOf(model);
  const discrete = model.time.kind === 'discrete';
  const parsed = (formula: Formula | undefined) =>
    parseFormula(formula ?? 0, scope, { space: Boolean(model.space) }).expression ?? [];
  const calls = looksBack(model)
    ? slotsOf(model)
        .flatMap(({ formula }) => parsed(formula))
        .flatMap(nodesOf)
    : [];
  const counts = calls.flatMap((node): Expression[] => {
    if (node.type !== 'call') return [];
    return node.name === 'memory' ? node.args.slice(2) : node.name === 'delay' && discrete ? node.args.slice(1) : [];
  });
  const times = discrete ? (model.events ?? []).flatMap(({ at, every }) => [at, every].flatMap(parsed)) : [];
  return new Set([...counts, ...times].flatMap((node) => (node.type === 'name' ? [node.name] : [])));
}
