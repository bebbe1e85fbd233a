import { error, warning } from '../entry.ts';
import { short } from './numbers.ts';

export const bifurcationProblems = {
  badSpanToVary: error('bad-option', ({ name }: { name: string }) => [
    `The range of ${name} needs two different, finite ends.`,
    'Give both, as in 0.1:0.5.',
  ]),
  noBranchesInTime: error('unsupported', () => [
    'Some flows depend on t, so the model has no equilibria to follow.',
    'Replace t by a parameter, or use a sweep.',
  ]),
  cannotVaryWholeNumber: error('unsupported', ({ name }: { name: string }) => [
    `${name} sets the order of a memory or a map’s lag, which is a whole number and cannot vary smoothly.`,
    'Vary something else, or use a sweep.',
  ]),
  continuumLeftOut: warning('continuum', () => [
    'The model has a whole line of equilibria at each value, which forms no branch and is left out.',
    'Add a flow that singles out some of them, such as births and deaths.',
  ]),
  branchLost: warning('incomplete-search', ({ name, value }: { name: string; value: number }) => [
    `A branch could not be followed past ${name} = ${short(value)}.`,
    'Look for a formula that jumps, has a corner or has no value there.',
  ]),
  noCobweb: error('unsupported', () => [
    'A cobweb needs a map of one compartment whose next value depends on the present one alone.',
    'Remove t, delay, memory and events, or look at the orbit diagram.',
  ]),
};
