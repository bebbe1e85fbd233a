import { error, warning } from '../entry.ts';

const INSTEAD: Record<string, string> = {
  '=': 'A formula gives a value and assigns nothing: leave out the name and "=", or compare with "==".',
  '%': 'Write 5% as 0.05, and a remainder as mod(a, b).',
  '&': 'Join conditions with "and".',
  '|': 'Join conditions with "or", and write |x| as abs(x).',
  '!': 'Negate a condition with "not", or compare with "!=".',
  '.': 'A point belongs in a number such as 0.5; to multiply, write "*".',
  '[': 'Group with round brackets; there are no matrices.',
  '{': 'Group with round brackets.',
  '√': 'Write sqrt(x).',
};

const count = (least: number, most: number): string => {
  const values = `${least} value${least === 1 ? '' : 's'}`;
  return least === most ? values : most > 9 ? `at least ${values}` : `${least} or ${most} values`;
};

export const formulaProblems = {
  emptyFormula: error('bad-formula', () => ['The formula is empty.', 'Type a number or a formula.']),
  badCharacter: error('bad-formula', ({ character }: { character: string }) => [
    `"${character}" has no meaning in a formula.`,
    INSTEAD[character] ?? 'Use numbers, names, + - * / ^ and round brackets.',
  ]),
  badNumber: error('bad-formula', ({ text }: { text: string }) => [
    `${text} is not a number that Flusso can hold.`,
    'Write numbers such as 0.5 or 2e-3, below 1e308.',
  ]),
  strayComma: error('bad-formula', () => [
    'A comma only separates the values of a function.',
    'Write decimals with a point, as in 0.5, and thousands with no separator.',
  ]),
  unclosedBracket: error('bad-formula', () => ['A bracket is opened and never closed.', 'Add ")", or remove "(".']),
  unopenedBracket: error('bad-formula', () => ['A bracket is closed and was never opened.', 'Add "(", or remove ")".']),
  missingValue: error('bad-formula', ({ text, side }: { text: string; side: 'before' | 'after' }) => [
    `Something is missing ${side} "${text}".`,
    'Add a number or a name there.',
  ]),
  missingOperator: error('bad-formula', ({ text }: { text: string }) => [
    `Nothing joins ${text} to what comes before it.`,
    'Put an operator between them, or remove the space.',
  ]),
  badCondition: error('bad-formula', () => [
    'Each "?" needs its ":", and each ":" its "?".',
    'Write condition ? a : b, or if(condition, a, b).',
  ]),
  unreadableFormula: error('bad-formula', () => ['The formula cannot be read.', 'Add brackets to show what is meant.']),
  functionWithoutBrackets: error('bad-formula', ({ name }: { name: string }) => [
    `"${name}" is a function.`,
    `Put its value in brackets, as in ${name}(t).`,
  ]),
  wrongArgumentCount: error(
    'bad-formula',
    ({ name, least, most, given }: { name: string; least: number; most: number; given: number }) => [
      `"${name}" takes ${count(least, most)} and has ${given}.`,
      'Separate values with commas, and write decimals with a point.',
    ],
  ),
  ambiguousFormula: error('ambiguous-formula', ({ first, second }: { first: string; second: string }) => [
    `This can be read as ${first} or as ${second}.`,
    'Write the one you mean.',
  ]),
  unknownName: error('unknown-name', ({ name, suggestion }: { name: string; suggestion?: string }) => [
    `Nothing is called "${name}".`,
    suggestion ? `Did you mean ${suggestion}?` : 'Add it as a parameter, or correct the name.',
  ]),
  unknownFunction: error('unknown-name', ({ name, suggestion }: { name: string; suggestion?: string }) => [
    `There is no function or quantity called "${name}".`,
    suggestion
      ? `Did you mean ${suggestion}?`
      : 'Correct the name, or add it as a parameter if it multiplies the bracket.',
  ]),
  formulaTooLong: error('too-large', ({ limit }: { limit: number }) => [
    `The formula is longer than ${limit.toLocaleString('en')} characters.`,
    'Split it into named formulas.',
  ]),
  formulaTooDeep: error('too-large', ({ limit }: { limit: number }) => [
    `The formula is nested more than ${limit} deep.`,
    'Split it into named formulas.',
  ]),
  formulaTooManyTerms: error('too-large', ({ limit }: { limit: number }) => [
    `The formula chains more than ${limit.toLocaleString('en')} operations.`,
    'Split it into named formulas.',
  ]),
  outsideExponent: warning('reads-as-product', ({ factor }: { factor: string }) => [
    `"${factor}" multiplies the power, and is not part of its exponent.`,
    'Put the whole exponent in brackets, or write "*" if you mean the product.',
  ]),
  readsAsProduct: warning('reads-as-product', ({ name }: { name: string }) => [
    `"${name}" is multiplied by the bracket after it, not evaluated at that time.`,
    `Write ${name} alone for its value, or put "*" before the bracket if you mean the product.`,
  ]),
};
