import { binary, type Expression } from '../formula/expression.ts';
import { row, symbol, upright, type Markup } from '../formula/markup.ts';
import { parseFormula } from '../formula/parse.ts';
import { typeset, typesetTerm, type TypesetWords } from '../formula/typeset.ts';
import { scopeOf, sharesOf, type ElementRef } from '../model/elements.ts';
import type { Formula, Model } from '../model/model.ts';
import { canonicalName } from '../model/names.ts';

/** A piece of an equation, and the element that it comes from. */
export interface Term {
  element: ElementRef & { name: string };
  markup: Markup;
  negative?: boolean;
}

export interface Equation {
  left: Term;
  right: Term[];
}

const derivativeOf = (name: string): Markup => ({
  tag: 'mfrac',
  children: [row(upright('d'), symbol(name)), row(upright('d'), { tag: 'mi', text: 't' })],
});

/** The model's differential equations, then its formulas. A formula at fault stands as its element's name. */
export function equationsOf(model: Model, words: TypesetWords): Equation[] {
  const scope = scopeOf(model);
  const parsed = (formula: Formula): Expression | undefined =>
    parseFormula(formula, scope, { space: Boolean(model.space) }).expression;
  const terms = new Map<string, Term[]>(model.compartments.map(({ name }) => [canonicalName(name), []]));

  model.flows.forEach((flow, index) => {
    const rate = parsed(flow.rate);
    for (const side of ['from', 'to'] as const) {
      for (const { compartment, multiplier } of sharesOf(flow[side])) {
        const factor = parsed(multiplier);
        const term =
          rate && factor && (factor.type === 'number' && factor.value === 1 ? rate : binary('*', factor, rate));
        const markup: Markup = term ? typesetTerm(term, words) : { tag: 'mtext', text: flow.name };
        terms
          .get(canonicalName(compartment))
          ?.push({ element: { list: 'flows', index, name: flow.name }, markup, negative: side === 'from' });
      }
    }
  });

  const rates = model.compartments.map(({ name }, index): Equation => ({
    left: { element: { list: 'compartments', index, name }, markup: derivativeOf(name) },
    // What comes in, then what goes out, as in a textbook.
    right: terms.get(canonicalName(name))!.toSorted((a, b) => Number(a.negative) - Number(b.negative)),
  }));
  const definitions = model.formulas.map(({ name, formula }, index): Equation => {
    const element = { list: 'formulas', index, name } as const;
    const expression = parsed(formula);
    const markup: Markup = expression ? typeset(expression, words) : { tag: 'mtext', text: '?' };
    return { left: { element, markup: symbol(name) }, right: [{ element, markup }] };
  });
  return [...rates, ...definitions];
}
