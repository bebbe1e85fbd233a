import type { Model } from './model.ts';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const definedEntries = (value: object) => Object.entries(value).filter(([, child]) => child !== undefined);

function oneLine(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(oneLine).join(', ')}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const members = definedEntries(value).map(([key, child]) => `${JSON.stringify(key)}: ${oneLine(child)}`);
  return members.length ? `{ ${members.join(', ')} }` : '{}';
}

/** The text of a model file: an element a line, so that it reads and diffs well. */
export function writeModelFile(model: Model): string {
  const members = definedEntries(model).map(([key, value]) => {
    const tall = Array.isArray(value) && value.some(isObject);
    const text = tall ? `[\n${value.map((item) => `    ${oneLine(item)}`).join(',\n')}\n  ]` : oneLine(value);
    return `  ${JSON.stringify(key)}: ${text}`;
  });
  return `{\n${members.join(',\n')}\n}\n`;
}
