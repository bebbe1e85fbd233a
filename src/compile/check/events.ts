import { diagnose, type Diagnostic } from '../../model/diagnostics/diagnostic.ts';
import type { Scope } from '../../model/elements.ts';
import type { Model } from '../../model/model.ts';
import { canonicalName, nearestName } from '../../model/names.ts';
import { MOST_SUGGESTIONS } from './structure.ts';

export function eventFaults(model: Model, scope: Scope): Diagnostic[] {
  const faults: Diagnostic[] = [];
  const settable = [...model.compartments, ...model.parameters].map(({ name }) => name);
  const names = new Set<string>();
  for (const [index, event] of (model.events ?? []).entries()) {
    const where = (field: string) => ({ element: { list: 'events' as const, index, name: event.name, field } });
    if (names.has(canonicalName(event.name)))
      faults.push(diagnose('duplicateName', { name: event.name, list: 'events' }, where('name')));
    names.add(canonicalName(event.name));

    const timed = (['at', 'every'] as const).find((field) => event[field] !== undefined);
    if (event.when === undefined && timed !== 'at') faults.push(diagnose('noTrigger', {}, where('at')));
    if (event.when !== undefined && timed) faults.push(diagnose('twoTriggers', { field: timed }, where(timed)));

    const targets = new Set<string>();
    for (const name of Object.keys(event.set)) {
      const target = canonicalName(name);
      const list = scope.get(target)?.list;
      const place = where(`set.${name}`);
      if (!list) {
        const suggestion = faults.length < MOST_SUGGESTIONS ? nearestName(name, settable) : undefined;
        faults.push(diagnose('unknownTarget', { name, suggestion }, place));
      } else if (list !== 'compartments' && list !== 'parameters')
        faults.push(diagnose('wrongTarget', { name, list }, place));
      else if (targets.has(target)) faults.push(diagnose('duplicateName', { name, list }, place));
      targets.add(target);
    }
  }
  return faults;
}
