import { namesIn } from '../../formula/expression.ts';
import { diagnose, type Diagnostic } from '../../model/diagnostics/diagnostic.ts';
import { pastCallsIn } from './dependence.ts';
import type { ParsedModel } from './parse-model.ts';

export interface Ordering {
  /** Canonical names, each after those that its formula uses. */
  order: string[];
  diagnostics: Diagnostic[];
}

const MOST_CYCLES = 20;

/** A depth-first search with its own stack, since a chain of formulas may be longer than the call stack. */
export function orderQuantities({ quantities, histories }: ParsedModel): Ordering {
  const done = new Set<string>();
  const diagnostics: Diagnostic[] = [];
  const path: { name: string; uses: Iterator<string> }[] = [];
  const depths = new Map<string, number>();
  const inHistories = [...histories.values()].flatMap(({ expression }) => (expression ? [...namesIn(expression)] : []));

  const enter = (name: string): void => {
    const { expression } = quantities.get(name)!;
    depths.set(name, path.length);
    const uses = expression ? [...namesIn(expression)] : [];
    const readsHistory = inHistories.length > 0 && pastCallsIn(expression).length > 0;
    path.push({ name, uses: (readsHistory ? [...uses, ...inHistories] : uses).values() });
  };
  const report = (depth: number): void => {
    const places = path.slice(depth).map(({ name }) => quantities.get(name)!.place);
    diagnostics.push(diagnose('cycle', { names: places.map(({ name }) => name) }, { element: places[0] }));
  };

  for (const root of quantities.keys()) {
    if (!done.has(root)) enter(root);
    for (let top; (top = path.at(-1));) {
      const next = top.uses.next();
      if (next.done) {
        path.pop();
        depths.delete(top.name);
        done.add(top.name);
      } else if (depths.has(next.value)) {
        if (diagnostics.length < MOST_CYCLES) report(depths.get(next.value)!);
      } else if (quantities.has(next.value) && !done.has(next.value)) enter(next.value);
    }
  }
  return { order: [...done], diagnostics };
}
