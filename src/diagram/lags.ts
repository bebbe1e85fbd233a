import { childrenOf, type Expression } from '../formula/expression.ts';

export type Lag = 'delay' | 'memory';

/** Finds the names whose past a formula uses, looking through named formulas. */
export function lagFinder(definitionOf: (name: string) => Expression | undefined) {
  return (formula: Expression | undefined): Map<string, Lag> => {
    const lags = new Map<string, Lag>();
    const seen = new Set<string>();
    const pending: [Expression | undefined, Lag | undefined][] = [[formula, undefined]];
    for (const [node, lag] of pending) {
      if (!node) continue;
      if (node.type === 'name' && !seen.has(`${lag} ${node.name}`)) {
        seen.add(`${lag} ${node.name}`);
        if (lag) lags.set(node.name, lag);
        pending.push([definitionOf(node.name), lag]);
      }
      const opened = node.type === 'call' && (node.name === 'delay' || node.name === 'memory') ? node.name : undefined;
      childrenOf(node).forEach((child, i) => pending.push([child, (i === 0 && opened) || lag]));
    }
    return lags;
  };
}
