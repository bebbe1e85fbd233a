import type { Markup } from '../formula/markup.ts';
import type { Size } from './geometry.ts';

// Sizes are estimated, a little generously, so that laying out a diagram needs no page to measure in.

function widthInEms(text: string): number {
  let width = 0;
  for (const character of text) {
    if (/[mwMW@%ω]/.test(character) || character > '\u2e7f') width += 0.98;
    else if (/\p{Lu}/u.test(character)) width += 0.76;
    else width += /[ijlt.,:;' \u2005\u2009]/.test(character) ? 0.36 : 0.6;
  }
  return width;
}

export const sizeOfText = (text: string, fontSize: number): Size => ({
  width: Math.ceil(widthInEms(text) * fontSize),
  height: Math.ceil(1.3 * fontSize),
});

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const most = (values: number[]) => values.reduce((a, b) => Math.max(a, b), 0);

function emsOf(markup: Markup): Size {
  if ('text' in markup) {
    const operator = /^[(){|⌊⌋⌈⌉,]$/.test(markup.text) ? 0.5 : markup.text === '⋅' ? 0.8 : 1.25;
    return { width: markup.tag === 'mo' ? operator : widthInEms(markup.text), height: 1.2 };
  }
  const parts = markup.children.map(emsOf);
  const [widths, heights] = [parts.map((part) => part.width), parts.map((part) => part.height)];
  switch (markup.tag) {
    case 'mfrac':
    case 'mtable':
      return { width: most(widths) + 0.3, height: sum(heights) + 0.1 };
    case 'msub':
    case 'msup':
      return {
        width: widths[0]! + 0.78 * widths[1]!,
        height: heights[0]! + (markup.tag === 'msub' ? 0.1 : 0.5 * heights[1]! - 0.4),
      };
    case 'msqrt':
      return { width: sum(widths) + 1, height: most(heights) + 0.3 };
    default:
      return { width: sum(widths), height: most(heights) };
  }
}

export function sizeOfMarkup(markup: Markup, fontSize: number): Size {
  const { width, height } = emsOf(markup);
  return { width: Math.ceil(width * fontSize), height: Math.ceil(height * fontSize) };
}
