import type { Flow, FlowEnd, Formula, Model } from './model.ts';
import { canonicalName } from './names.ts';

/** The lists whose entries are quantities: their names have a value at every time. */
export const QUANTITY_LISTS = ['compartments', 'parameters', 'formulas', 'flows'] as const;
export type QuantityList = (typeof QUANTITY_LISTS)[number];
export const NAMED_LISTS = [...QUANTITY_LISTS, 'events', 'tables'] as const;
export type NamedList = (typeof NAMED_LISTS)[number];
export const ELEMENT_LISTS = [...NAMED_LISTS, 'notes'] as const;
export type ElementList = (typeof ELEMENT_LISTS)[number];

/** An element by its place in the file, which tells it apart even from a namesake. */
export interface ElementRef<List extends ElementList = ElementList> {
  list: List;
  index: number;
}

export interface Declaration extends ElementRef<QuantityList | 'tables'> {
  name: string;
}

/** What each name that a formula may use stands for, by canonical name. Of two namesakes, the first. */
export type Scope = ReadonlyMap<string, Declaration>;

export function declarationsOf(model: Model): Declaration[] {
  return [...QUANTITY_LISTS, 'tables' as const].flatMap((list) =>
    (model[list] ?? []).map(({ name }, index) => ({ list, index, name })),
  );
}

export function scopeOf(model: Model): Scope {
  const scope = new Map<string, Declaration>();
  for (const declaration of declarationsOf(model)) {
    const name = canonicalName(declaration.name);
    if (!scope.has(name)) scope.set(name, declaration);
  }
  return scope;
}

export interface Share {
  compartment: string;
  multiplier: Formula;
}

export function sharesOf(end: FlowEnd | undefined): Share[] {
  if (end === undefined) return [];
  if (typeof end === 'string') return [{ compartment: end, multiplier: 1 }];
  return Object.entries(end).map(([compartment, multiplier]) => ({ compartment, multiplier }));
}

/** The shortest way to write these shares in a file. */
export function endOf(shares: readonly Share[]): FlowEnd | undefined {
  const [first] = shares;
  if (!first) return undefined;
  if (shares.length === 1 && first.multiplier === 1) return first.compartment;
  return Object.fromEntries(shares.map((share) => [share.compartment, share.multiplier]));
}

export const compartmentsOf = (flow: Flow): string[] =>
  [...sharesOf(flow.from), ...sharesOf(flow.to)].map((share) => share.compartment);

/** The column that holds a flow's running total since the start. */
export const totalColumn = (flow: string): string => `total(${flow})`;

export const flowOfTotal = (column: string): string | undefined => /^total\((.+)\)$/s.exec(column)?.[1];
