import { error } from '../entry.ts';

export const taskProblems = {
  taskCrashed: error('crashed', () => [
    'This view could not be worked out.',
    'Your model is safe. Any change to it tries again.',
  ]),
};
