import fc from 'fast-check';
import { FUNCTION_ARITY } from '../../src/formula/functions.ts';

const OF_ONE_VALUE = [...FUNCTION_ARITY].filter(([, [least]]) => least === 1).map(([name]) => name);
const OPERATORS = ['+', '-', '*', '/', '^', '<', '<=', '>', '>=', '==', '!=', 'and', 'or'];

/** Formulas in x, y, p and t that use every operator and function. */
export const formulas = fc.letrec<{ formula: string }>((tie) => {
  const inner = tie('formula');
  const call = (names: string[], ...args: fc.Arbitrary<string>[]) =>
    fc.tuple(fc.constantFrom(...names), ...args).map(([name, ...values]) => `${name}(${values.join(', ')})`);
  return {
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('x', 'y', 'x', 'y', 'p', 't', 'pi', '0', '1', '2', '0.5', '3.7'),
      fc.tuple(inner, fc.constantFrom(...OPERATORS), inner).map((parts) => `(${parts.join(' ')})`),
      fc.tuple(inner, fc.constantFrom('+', '-', '*', '/'), inner).map((parts) => `(${parts.join(' ')})`),
      fc.tuple(fc.constantFrom('-', 'not '), inner).map((parts) => `(${parts.join('')})`),
      call(OF_ONE_VALUE, inner),
      call(['min', 'max', 'mod', 'atan2', 'pow', 'log'], inner, inner),
      call(['if', 'min', 'max'], inner, inner, inner),
    ),
  };
}).formula;

/** Quarters, so that ties, zeros and halves all come up. */
export const quarters = fc.integer({ min: -12, max: 12 }).map((n) => n / 4);

export const irregular = fc.integer({ min: -1000, max: 1000 }).map((n) => (n + 0.37) / 317);
