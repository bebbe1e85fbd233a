import { error } from '../entry.ts';

export const methodProblems = {
  methodsNeedContinuous: error('unsupported', () => [
    'Methods are compared only in continuous time and without space.',
    'Change the kind of model.',
  ]),
  sensitivityWithSpace: error('unsupported', () => [
    'A model with space has no single outcome to rank its parameters by.',
    'Change the kind of model.',
  ]),
  noOutcome: error('not-a-number', ({ column }: { column: string }) => [
    `That outcome of ${column} is not a number.`,
    'Choose another outcome or quantity, or mend its formula.',
  ]),
};
