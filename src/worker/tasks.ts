import { phasePlane } from '../analysis/plane/plane.ts';
import { compareMethods } from '../analysis/methods/compare.ts';
import { measureConvergence } from '../analysis/methods/convergence.ts';
import { rankInputs } from '../analysis/sensitivity/sensitivity.ts';
import type { Model } from '../model/model.ts';

/**
 * What the views compute away from the page. A task takes a model that is already compiled, and options whose `set`
 * holds the sliders' values. A long one is a generator: each yield lets a newer request cancel it, and the last
 * value yielded, unless undefined, is shown meanwhile.
 */
export const TASKS = {
  phasePlane,
  compareMethods,
  measureConvergence,
  rankInputs,
} satisfies Record<string, (model: Model, options: never) => unknown>;
