import { fileProblems } from './file.ts';
import { formulaProblems } from './formula.ts';

export const english = { ...fileProblems, ...formulaProblems };
