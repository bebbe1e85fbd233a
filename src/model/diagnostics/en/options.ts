import type { ElementList } from '../../elements.ts';
import { error } from '../entry.ts';
import { short } from './numbers.ts';
import { ELEMENT_NOUNS } from './places.ts';

const EXPECTED: Record<string, string> = {
  number: 'a finite number',
  positive: 'a number above zero',
  notNegative: 'zero or a number above it',
  fraction: 'a number between 0 and 1, such as 1e-8',
  points: 'a whole number from 2 up',
  count: 'a whole number from 1 up',
  seed: 'a whole number of at most 15 digits',
  vary: 'one or two different names, each with one or more finite values',
  times: 'one or more numbers in rising order',
};

export interface Setting {
  name: string;
  value: string;
  expected: string;
  choices?: readonly string[];
}

const remedy = ({ expected, choices }: Setting): string =>
  choices ? `Use one of: ${choices.join(', ')}.` : `Give ${EXPECTED[expected] ?? expected}.`;

export const optionProblems = {
  badSetting: error('bad-file', (setting: Setting) => [
    `The solver’s "${setting.name}" cannot be ${setting.value}.`,
    remedy(setting),
  ]),
  badOption: error('bad-option', (setting: Setting) => [
    `The option "${setting.name}" cannot be ${setting.value}.`,
    remedy(setting),
  ]),
  optionsClash: error('bad-option', ({ one, other }: { one: string; other: string }) => [
    `The options "${one}" and "${other}" both choose the rows.`,
    'Leave one of them out.',
  ]),
  badOptionSpan: error('bad-option', ({ start, end }: { start: number; end: number }) => [
    `A run cannot go from ${short(start)} to ${short(end)}.`,
    'Choose "from" and "to" so that the end is later than the start.',
  ]),
  timeOutsideRun: error('bad-option', ({ time, start }: { time: number; start: number }) => [
    `The time ${short(time)} is before the run starts, at ${short(start)}.`,
    'Ask for later times, or start earlier with "from".',
  ]),
  unknownColumn: error('unknown-name', ({ name, suggestion }: { name: string; suggestion?: string }) => [
    `There is no column called "${name}".`,
    suggestion ? `Did you mean ${suggestion}?` : 'Name a compartment, flow, formula or parameter, or total(flow).',
  ]),
  unknownSetName: error('unknown-name', ({ name, suggestion }: { name: string; suggestion?: string }) => [
    `There is no parameter or compartment called "${name}" to set.`,
    suggestion ? `Did you mean ${suggestion}?` : 'Name one that the model has.',
  ]),
  cannotBeSet: error('unknown-name', ({ name, list }: { name: string; list: ElementList }) => [
    `"${name}" is a ${ELEMENT_NOUNS[list]}, which is computed and cannot be set.`,
    'Set a parameter or a compartment’s initial value.',
  ]),
  tooManyRows: error('too-large', ({ limit }: { limit: number }) => [
    `The run would have more than ${limit.toLocaleString('en')} rows.`,
    'Ask for fewer points.',
  ]),
  tooManyValues: error('too-large', ({ limit }: { limit: number }) => [
    `The result would hold more than ${limit.toLocaleString('en')} values.`,
    'Ask for fewer points or columns.',
  ]),
  stepTooSmall: error('too-large', ({ step, limit }: { step: number; limit: number }) => [
    `A step of ${short(step)} is too short for this time span: a run takes at most ${limit.toLocaleString('en')} steps, and each must change t.`,
    'Lengthen the step, or use the method "auto".',
  ]),
};
