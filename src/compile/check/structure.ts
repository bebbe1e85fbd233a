import { diagnose, type Diagnostic } from '../../model/diagnostics/diagnostic.ts';
import { declarationsOf, type Scope, sharesOf } from '../../model/elements.ts';
import type { Model } from '../../model/model.ts';
import { canonicalName, isName, nearestName } from '../../model/names.ts';

/** Each suggestion reads every name, so a file with thousands of faults gets only the first few. */
export const MOST_SUGGESTIONS = 20;
const KEYWORDS = new Set(['and', 'or', 'not']);

export function nameFaults(model: Model, scope: Scope): Diagnostic[] {
  return declarationsOf(model).flatMap(({ list, index, name }) => {
    const where = { element: { list, index, name, field: 'name' } };
    const canonical = canonicalName(name);
    const first = scope.get(canonical)!;
    if (canonical === 't') return diagnose('namedAsTime', {}, where);
    if (first.list !== list || first.index !== index)
      return diagnose('duplicateName', { name: first.name, list: first.list }, where);
    if (list === 'flows') return [];
    if (KEYWORDS.has(name)) return diagnose('namedAsKeyword', { name }, where);
    return isName(name) ? [] : diagnose('badName', { name }, where);
  });
}

export const tableFaults = ({ tables = [] }: Model): Diagnostic[] =>
  tables.flatMap(({ name, points }, index) =>
    points.length > 0 ? [] : diagnose('emptyTable', {}, { element: { list: 'tables', index, name, field: 'points' } }),
  );

export function endFaults(model: Model, scope: Scope): Diagnostic[] {
  const faults: Diagnostic[] = [];
  const compartments = model.compartments.map(({ name }) => name);
  for (const [index, flow] of model.flows.entries())
    for (const field of ['from', 'to'] as const)
      for (const { compartment: name } of sharesOf(flow[field])) {
        const found = scope.get(canonicalName(name));
        if (found?.list === 'compartments') continue;
        const where = { element: { list: 'flows' as const, index, name: flow.name, field } };
        if (found) faults.push(diagnose('endNotCompartment', { name, list: found.list }, where));
        else {
          const suggestion = faults.length < MOST_SUGGESTIONS ? nearestName(name, compartments) : undefined;
          faults.push(diagnose('unknownEnd', { name, suggestion }, where));
        }
      }
  return faults;
}
