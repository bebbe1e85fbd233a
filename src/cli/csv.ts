import type { Chunk } from '../run/rows.ts';

/** A flow may have any name, and a spreadsheet would run one that begins like a formula. */
function headerCell(name: string): string {
  const text = name.replace(/\p{Cc}/gu, ' ').replace(/^(?=\s*[=+\-@])/, "'");
  return /[",;]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const csvHeader = (names: readonly string[]): string => `${names.map(headerCell).join(',')}\n`;

/** Each number has the fewest digits that read back as the same number. */
export function csvRows({ time, columns }: Chunk): string {
  let text = '';
  for (let i = 0; i < time.length; i++) {
    text += time[i];
    for (const column of columns) text += `,${column[i]}`;
    text += '\n';
  }
  return text;
}
