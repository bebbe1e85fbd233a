import { type Expression, literal } from '../../formula/expression.ts';
import { parseFormula } from '../../formula/parse.ts';
import type { Diagnostic, Place } from '../../model/diagnostics/diagnostic.ts';
import { type Scope, scopeOf, sharesOf } from '../../model/elements.ts';
import type { Formula, Model } from '../../model/model.ts';
import { canonicalName } from '../../model/names.ts';

export interface ParsedFormula {
  place: Place;
  /** Absent where the formula is at fault. */
  expression?: Expression;
}

/** One entry of the matrix that takes flows to compartments. */
export interface ParsedShare extends ParsedFormula {
  flow: string;
  compartment: string;
  side: 'from' | 'to';
}

export interface ParsedModel {
  scope: Scope;
  /** By canonical name. A compartment's formula is its initial value. */
  quantities: Map<string, ParsedFormula>;
  shares: ParsedShare[];
  diagnostics: Diagnostic[];
}

export function parseModel(model: Model): ParsedModel {
  const scope = scopeOf(model);
  const parsed: ParsedModel = { scope, quantities: new Map(), shares: [], diagnostics: [] };

  const parse = (formula: Formula, place: Place): ParsedFormula => {
    if (typeof formula === 'number' && Number.isFinite(formula)) return { place, expression: literal(formula) };
    const { expression, diagnostics } = parseFormula(formula, scope, { space: model.space !== undefined });
    for (const diagnostic of diagnostics) parsed.diagnostics.push({ ...diagnostic, element: place });
    return { place, expression };
  };
  const declare = (formula: Formula, place: Place): void => {
    const quantity = parse(formula, place);
    const name = canonicalName(place.name);
    if (!parsed.quantities.has(name)) parsed.quantities.set(name, quantity);
  };

  for (const [index, { name, initial }] of model.compartments.entries())
    declare(initial, { list: 'compartments', index, name, field: 'initial' });
  for (const [index, { name, value }] of model.parameters.entries())
    declare(value, { list: 'parameters', index, name, field: 'value' });
  for (const [index, { name, formula }] of model.formulas.entries())
    declare(formula, { list: 'formulas', index, name, field: 'formula' });
  for (const [index, flow] of model.flows.entries()) {
    const place = { list: 'flows' as const, index, name: flow.name };
    declare(flow.rate, { ...place, field: 'rate' });
    for (const side of ['from', 'to'] as const)
      for (const { compartment, multiplier } of sharesOf(flow[side]))
        parsed.shares.push({
          ...parse(multiplier, { ...place, field: `${side}.${compartment}` }),
          flow: canonicalName(flow.name),
          compartment: canonicalName(compartment),
          side,
        });
  }
  return parsed;
}

export const formulasOf = ({ quantities, shares }: ParsedModel): ParsedFormula[] => [...quantities.values(), ...shares];
