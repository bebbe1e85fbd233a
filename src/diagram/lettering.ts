import { looksBack } from '../edit/slots.ts';
import type { Expression } from '../formula/expression.ts';
import { mentionsOf } from '../formula/mentions.ts';
import { row, sign, type Markup } from '../formula/markup.ts';
import { parseFormula } from '../formula/parse.ts';
import { typeset, typesetTerm, type TypesetWords } from '../formula/typeset.ts';
import { scopeOf, sharesOf, type Scope } from '../model/elements.ts';
import type { Compartment, Flow, Formula, Model } from '../model/model.ts';
import { canonicalName, nameInWords } from '../model/names.ts';
import type { Size } from './geometry.ts';

import { sizeOfMarkup, sizeOfText } from './measure.ts';

export const FONT_SIZES = { rate: 16, caption: 12 };
/** A wider rate is left to the equations, and its arrow shows only the name. */
const WIDEST_RATE = 230;
const LONGEST_CAPTION = 28;

export type Words = Size & { text: string };
export type Maths = Size & { markup: Markup };

export interface FlowLettering {
  name: Words;
  rate?: Maths;
  /** By `side.compartment`, for those that are not 1. */
  multipliers: Map<string, Maths>;
  /** The canonical names that its rate mentions. */
  mentions: string[];
  expression?: Expression;
}

/** What a diagram writes. It depends on the equations and not on positions, so a drag does not redo it. */
export interface Lettering {
  captions: (Words | undefined)[];
  flows: FlowLettering[];
  /** The named formulas by canonical name, in a model that looks back. */
  definitions: ReadonlyMap<string, Expression | undefined>;
}

function wordsOf(whole: string): Words {
  const text = whole.length > LONGEST_CAPTION ? `${whole.slice(0, LONGEST_CAPTION - 1)}…` : whole;
  return { text, ...sizeOfText(text, FONT_SIZES.caption) };
}

function mathsOf(markup: Markup | undefined): Maths | undefined {
  const size = markup && sizeOfMarkup(markup, FONT_SIZES.rate);
  return size && size.width <= WIDEST_RATE ? { markup, ...size } : undefined;
}

export function letteringOf(
  model: Model,
  captionOf: (compartment: Compartment) => string,
  words: TypesetWords,
): Lettering {
  const scope: Scope = scopeOf(model);
  const parsed = (formula: Formula) => parseFormula(formula, scope, { space: Boolean(model.space) }).expression;

  const definitions = new Map(
    looksBack(model) ? model.formulas.map(({ name, formula }) => [canonicalName(name), parsed(formula)]) : [],
  );

  function multipliersOf(flow: Flow): Map<string, Maths> {
    const multipliers = new Map<string, Maths>();
    for (const side of ['from', 'to'] as const) {
      for (const { compartment, multiplier } of sharesOf(flow[side])) {
        const expression = String(multiplier) === '1' ? undefined : parsed(multiplier);
        const maths = mathsOf(expression && row(sign('×'), typesetTerm(expression, words)));
        if (maths) multipliers.set(`${side}.${canonicalName(compartment)}`, maths);
      }
    }
    return multipliers;
  }

  return {
    definitions,
    captions: model.compartments.map(captionOf).map((caption) => (caption ? wordsOf(caption) : undefined)),
    flows: model.flows.map((flow) => {
      const rate = parsed(flow.rate);
      return {
        name: wordsOf(flow.label || nameInWords(flow.name)),
        rate: mathsOf(rate && typeset(rate, words)),
        multipliers: multipliersOf(flow),
        mentions: mentionsOf(flow.rate),
        expression: rate,
      };
    }),
  };
}
