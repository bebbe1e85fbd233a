import { constant } from './constant.ts';
import { delayed, delayedLogistic } from './delayed.ts';
import { fadingMemory, peakingMemory } from './memory.ts';
import { frequencyDependent } from './frequency-dependent.ts';
import { holling1 } from './holling-1.ts';
import { holling2 } from './holling-2.ts';
import { holling3 } from './holling-3.ts';
import type { Law } from './law.ts';
import { logistic } from './logistic.ts';
import { massAction } from './mass-action.ts';
import { perHead } from './per-head.ts';
import { seasonal } from './seasonal.ts';

/** The law picker, in order. */
export const LAWS: readonly Law[] = [
  constant,
  perHead,
  massAction,
  frequencyDependent,
  logistic,
  holling1,
  holling2,
  holling3,
  seasonal,
  delayed,
  delayedLogistic,
  fadingMemory,
  peakingMemory,
];
