import { NAME_PATTERN } from '../model/names.ts';

export interface Token {
  kind: 'number' | 'name' | 'operator' | 'superscript' | 'open' | 'close' | 'comma' | 'other';
  /** As written. */
  text: string;
  /** In plain spelling: `*` for ×, `-1` for ⁻¹. */
  plain: string;
  start: number;
  end: number;
}

const PATTERNS: [Token['kind'], string][] = [
  ['number', String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?`],
  ['name', NAME_PATTERN.source],
  ['operator', String.raw`\*\*|[<>=!]=|[-+*/^<>?:·⋅∙×∗−–÷∕⁄≤≥≠]`],
  ['superscript', '[⁺⁻]?[⁰¹²³⁴-⁹]+'],
  ['open', String.raw`\(`],
  ['close', String.raw`\)`],
  ['comma', ','],
  ['other', String.raw`[^\s\p{Cf}]`],
];
const TOKEN = new RegExp(PATTERNS.map(([, pattern]) => `(${pattern})`).join('|'), 'gu');

const LOOKALIKES = { '*': '·⋅∙×∗', '-': '−–', '/': '÷∕⁄', '<=': '≤', '>=': '≥', '!=': '≠' };
const PLAIN = new Map(
  Object.entries(LOOKALIKES).flatMap(([plain, signs]) => [...signs].map((sign) => [sign, plain])),
).set('**', '^');

/** Splits any text, however faulty, so that renaming and completion also work on a broken formula. */
export function tokenize(formula: string): Token[] {
  return Array.from(formula.matchAll(TOKEN), (match) => {
    const [text] = match;
    const [kind] = PATTERNS.find((_, i) => match[i + 1] !== undefined)!;
    const numeric = kind === 'number' || kind === 'superscript';
    const plain = numeric ? text.normalize('NFKC').replaceAll('−', '-') : (PLAIN.get(text) ?? text);
    return { kind, text, plain, start: match.index, end: match.index + text.length };
  });
}

export interface Bracket {
  /** The index of the closing token, or -1. */
  close: number;
  commas: number;
}

/** Each opening bracket by its token's index. */
export function bracketsOf(tokens: readonly Token[]): Map<number, Bracket> {
  const brackets = new Map<number, Bracket>();
  const open: Bracket[] = [];
  tokens.forEach(({ kind }, i) => {
    const innermost = open.at(-1);
    if (kind === 'open') {
      open.push({ close: -1, commas: 0 });
      brackets.set(i, open.at(-1)!);
    } else if (kind === 'comma' && innermost) innermost.commas++;
    else if (kind === 'close' && innermost) open.pop()!.close = i;
  });
  return brackets;
}
