import { InvalidArgumentError } from 'commander';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Stricter than `Number`, which reads an empty value as 0 and 0x10 as 16. */
export function number(text: string): number {
  const plain = text.trim().replaceAll('−', '-');
  if (!DECIMAL.test(plain)) throw new InvalidArgumentError('Write a number such as 20, 0.5 or 1e-8.');
  return Number(plain);
}

export const numbers = (text: string): number[] => text.split(',').map(number);

/** Names between commas, in double quotes where a name has a comma of its own. */
export function names(text: string): string[] | 'all' {
  if (text === 'all') return text;
  const cells = text.match(/\s*"(?:[^"]|"")*"\s*(?=,|$)|[^,]+/g) ?? [];
  const list = cells.map((cell) => cell.trim().replace(/^"(.*)"$/s, (_, name: string) => name.replaceAll('""', '"')));
  if (!list.some(Boolean)) throw new InvalidArgumentError('Give one or more names, as in S,I,R.');
  return list.filter(Boolean);
}

export function assignment(text: string, earlier: Record<string, number> = {}): Record<string, number> {
  const [, name, value] = /^\s*([^=]*[^=\s])\s*=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write name=value, as in beta=0.4.');
  return { ...earlier, [name]: number(value!) };
}
