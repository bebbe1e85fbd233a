import { namesIn, nodesOf, type Expression } from '../../src/formula/expression.ts';
import { mentionsOf } from '../../src/formula/mentions.ts';
import { parseFormula } from '../../src/formula/parse.ts';
import { isPredefined } from '../../src/formula/words.ts';
import { compartmentsOf, scopeOf, type Declaration } from '../../src/model/elements.ts';
import type { Flow, Model } from '../../src/model/model.ts';
import { canonicalName } from '../../src/model/names.ts';
import { LAWS } from './index.ts';
import type { Law } from './law.ts';
import { match, type Bindings } from './match.ts';

function patternOf({ template }: Law): Expression {
  const names = mentionsOf(template).filter((name) => !isPredefined(name));
  const scope = new Map(names.map((name, index): [string, Declaration] => [name, { list: 'parameters', index, name }]));
  return parseFormula(template, scope).expression!;
}

const PATTERNS = new Map(LAWS.flatMap((law) => [law, ...(law.variants ?? [])]).map((law) => [law, patternOf(law)]));

export const usesSlot = (law: Law, slot: string): boolean => namesIn(PATTERNS.get(law)!).has(slot);

/** The compartment that a flow's law is about: the one it drains, or else the one it fills. */
export const subjectOf = (flow: Flow): string | undefined => compartmentsOf(flow)[0];

/** The law that a flow's rate follows. It is read from the formula, so it is right for typed rates and any file. */
export function recogniseLaw(model: Model, flow: Flow): { law: Law; bindings: Bindings } | undefined {
  const scope = scopeOf(model);
  const { expression } = parseFormula(flow.rate, scope, { space: Boolean(model.space) });
  if (!expression) return undefined;
  const subject = canonicalName(subjectOf(flow) ?? '');
  const isSumOfNames = (candidate: Expression) =>
    nodesOf(candidate).every((node) => node.type === 'name' || (node.type === 'binary' && node.operator === '+'));

  function accepts(slot: string, candidate: Expression): boolean {
    if (slot === 'X') return candidate.type === 'name' && candidate.name === subject;
    if (slot === 'Y') return isSumOfNames(candidate);
    if (slot === 'N') return isSumOfNames(candidate) || candidate.type === 'number';
    return (
      candidate.type === 'number' || (candidate.type === 'name' && scope.get(candidate.name)?.list === 'parameters')
    );
  }

  for (const [law, pattern] of PATTERNS) {
    const bindings = match(pattern, expression, accepts);
    if (bindings) return { law, bindings };
  }
  return undefined;
}
