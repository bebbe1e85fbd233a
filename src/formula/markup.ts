import { canonicalName, GREEK } from '../model/names.ts';

/** MathML as data, so that a name can never become markup. */
export type Markup =
  | { tag: 'mi' | 'mn' | 'mo' | 'mtext'; text: string; upright?: boolean; fixed?: boolean }
  | {
      tag: 'mrow' | 'mfrac' | 'msup' | 'msub' | 'msqrt' | 'mtable' | 'mtr' | 'mtd';
      children: Markup[];
      /** The canonical name of the quantity that this is the symbol of. */
      quantity?: string;
    };

export const row = (...children: Markup[]): Markup => ({ tag: 'mrow', children });
export const sign = (text: string): Markup => ({ tag: 'mo', text });
export const upright = (text: string): Markup => ({ tag: 'mi', text, upright: true });

const isTall = (markup: Markup): boolean =>
  'children' in markup && (markup.tag === 'mfrac' || markup.tag === 'mtable' || markup.children.some(isTall));

/** Brackets stretch only round something tall, since a stretchy one is wider even at its smallest. */
export function bracketed(inner: Markup, open = '(', close = ')'): Markup {
  const fixed = !isTall(inner);
  return row({ tag: 'mo', text: open, fixed }, inner, { tag: 'mo', text: close, fixed });
}

const greekOr = (word: string) => GREEK.get(word) ?? word;
const GREEK_PREFIX = new RegExp(`^(${[...GREEK.keys()].join('|')})([A-Z]\\d*)$`);

/** How a name is written in print: `alpha12` is α with the subscript 12, and `N_total` is N with "total". */
export function partsOfSymbol(name: string): { base: string; subscript?: string } {
  const canonical = canonicalName(name);
  const [, base, subscript] =
    /^(\p{L}\p{M}*|[^_]+?(?=_|\d+$))_?((?<=_).+|\d+)$/u.exec(canonical) ?? GREEK_PREFIX.exec(canonical) ?? [];
  if (base === undefined || subscript === undefined || ([...greekOr(base)].length > 1 && canonical.includes('_')))
    return { base: GREEK.get(canonical) ?? name };
  return { base: greekOr(base), subscript: subscript.split('_').map(greekOr).join(',') };
}

export function symbol(name: string): Markup {
  const { base, subscript } = partsOfSymbol(name);
  const letter: Markup = { tag: 'mi', text: base };
  const quantity = canonicalName(name);
  if (subscript === undefined) return { tag: 'mrow', children: [letter], quantity };
  return { tag: 'msub', children: [letter, { tag: /^\d+$/.test(subscript) ? 'mn' : 'mi', text: subscript }], quantity };
}

const SUBSCRIPTS = [...'₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢₖₗₘₙₒₚᵣₛₜᵤᵥₓ'];

/** A name for plain text: β, N₁, α₁₂. */
export function plainSymbol(name: string): string {
  const { base, subscript = '' } = partsOfSymbol(name);
  const lowered = [...subscript].map((character) => SUBSCRIPTS.find((small) => small.normalize('NFKC') === character));
  return lowered.includes(undefined) ? `${base}_${subscript}` : base + lowered.join('');
}
