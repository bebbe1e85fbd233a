import type { Solver } from '../integrate/solver.ts';
import type { Grid } from './options.ts';

const STEPS_IN_A_SPELL = 2000;
/** A spell is slow if it covers less than this share of the run. */
const SLOW = 1e-3;
const MOST_SLOW_SPELLS = 5;
const MOST_REJECTED = 0.6 * STEPS_IN_A_SPELL;

/**
 * Error control can cross a jump that is not located, but crawls while a density stays on one. Returns the
 * function that is asked after each step whether that has happened.
 */
export function stallWatch({ step, statistics }: Solver, { start, end }: Grid): () => boolean {
  let spell = { began: start, rejected: 0 };
  let slowSpells = 0;
  return () => {
    if (statistics.steps % STEPS_IN_A_SPELL !== 0) return false;
    const { began, rejected } = spell;
    spell = { began: step.t1, rejected: statistics.rejected };
    slowSpells = step.t1 - began < SLOW * (end - start) ? slowSpells + 1 : 0;
    return slowSpells > (statistics.rejected - rejected > MOST_REJECTED ? 0 : MOST_SLOW_SPELLS);
  };
}
