const LOWER =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega';
const LETTERS = 'αβγδεζηθικλμνξοπρστυφχψω';

/** Greek letters by their spelled names: `beta` is β and `Lambda` is Λ. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  LOWER.split(' ').flatMap((word, i): [string, string][] => [
    [word, LETTERS.charAt(i)],
    [word.charAt(0).toUpperCase() + word.slice(1), LETTERS.charAt(i).toUpperCase()],
  ]),
);
const SPELLED = new Map([...GREEK].map(([word, letter]) => [letter, word])).set('ς', 'sigma');

/** A letter or underscore, then letters, digits, subscript digits and underscores. Superscripts are powers. */
export const NAME_PATTERN = /(?!ⁿ)[\p{L}_](?:(?!ⁿ)[\p{L}\p{M}\d_₀-₉])*/u;
const WHOLE_NAME = new RegExp(`^${NAME_PATTERN.source}$`, 'u');

export const isName = (text: string): boolean => WHOLE_NAME.test(text);

/** The one spelling under which names are compared: β is `beta`, S₀ is `S0`. */
export function canonicalName(name: string): string {
  if (/^\w*$/.test(name)) return name;
  return name.normalize('NFKC').replace(/\p{Script=Greek}/gu, (letter) => SPELLED.get(letter) ?? letter);
}

export const sameName = (a: string, b: string): boolean => canonicalName(a) === canonicalName(b);

/** A name as it is captioned: `prey_catch` reads "prey catch". */
export const nameInWords = (name: string): string => name.replaceAll('_', ' ');

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  let twoAbove = above;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] && j > 1 ? twoAbove[j - 2]! + 1 : Infinity;
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + Number(a[i - 1] !== b[j - 1]), swapped);
    }
    [twoAbove, above] = [above, row];
  }
  return above[b.length]!;
}

/** The candidate that `name` is most likely a misspelling of. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = canonicalName(name).toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const other = canonicalName(candidate).toLowerCase();
    if (Math.abs(other.length - wanted.length) >= bestDistance) continue;
    const distance = editDistance(wanted, other);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}
