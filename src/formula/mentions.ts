import type { Formula } from '../model/model.ts';
import { canonicalName } from '../model/names.ts';
import { FUNCTION_ARITY } from './functions.ts';
import { bracketsOf, tokenize, type Token } from './tokens.ts';

/** The names in a formula's text, less the calls that a declared name cannot shadow. It need not parse. */
function nameTokens(formula: string): Token[] {
  const tokens = tokenize(formula);
  const brackets = bracketsOf(tokens);
  return tokens.filter(
    ({ kind, text }, i) => kind === 'name' && !(FUNCTION_ARITY.has(text) && brackets.get(i + 1)?.commas),
  );
}

/** The canonical names that a formula mentions. */
export const mentionsOf = (formula: Formula): string[] =>
  typeof formula === 'number' ? [] : [...new Set(nameTokens(formula).map((token) => canonicalName(token.text)))];

/** Replaces names, given by canonical name, all at once; every other character stays as it was typed. */
export function replaceNames(formula: Formula, replacements: ReadonlyMap<string, string>): Formula {
  if (typeof formula === 'number') return formula;
  let result = '';
  let copied = 0;
  for (const { text, start, end } of nameTokens(formula)) {
    const replacement = replacements.get(canonicalName(text));
    if (replacement === undefined) continue;
    result += formula.slice(copied, start);
    // `2k` with k renamed to `e1` must not become the number 2e1.
    result += /[\d.]$/.test(result) && /^e/i.test(replacement) ? ` ${replacement}` : replacement;
    copied = end;
  }
  return result + formula.slice(copied);
}
