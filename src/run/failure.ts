import type { ModelSystem } from '../compile/model-system.ts';
import type { Failure } from '../integrate/solver.ts';
import type { Step } from '../integrate/step.ts';
import { diagnose, type Diagnostic, type Place } from '../model/diagnostics/diagnostic.ts';
import { LIMITS } from '../model/limits.ts';

/** An overflow with a state beyond this is the state's doing, not the formula's. */
const HUGE = 1e100;

export interface Scene {
  system: ModelSystem;
  step: Step;
  /** What each state stands for. */
  places: readonly Place[];
  fixedStep: number | undefined;
}

/** Says why the integrator stopped, in the model's own terms. */
export function describeFailure({ reason, time }: Failure, scene: Scene): Diagnostic {
  const { system, step, fixedStep } = scene;
  if (reason === 'no-jacobian') return diagnose('tooLargeForStiff', {});
  if (reason === 'chattering') return diagnose('chattering', { time }, { element: system.lastSwitch });
  if (reason === 'too-many-steps') return diagnose('tooManySteps', { time, limit: LIMITS.adaptiveSteps });
  if (reason === 'too-many-switches')
    return diagnose('tooManySwitches', { time, limit: LIMITS.switches }, { element: system.lastSwitch });

  const found = reason === 'not-finite' ? system.explainFailure() : undefined;
  const hasGrown = step.y0.some((y, i) => Math.abs(y) > HUGE || Math.abs(y) > 100 * Math.abs(system.initial[i]!));
  if (found && (found.why.cause !== 'overflow' || !hasGrown))
    return diagnose('notANumber', { time, ...found.why }, { element: found.element });
  const { field, ...whole } = scene.places[runaway(scene)]!;
  const element = field === 'initial' ? whole : { ...whole, field };
  return fixedStep
    ? diagnose('fixedStepBlowUp', { time, step: fixedStep }, { element })
    : diagnose('blowUp', { time }, { element });
}

/** The state that has overflowed, or else the one that changes fastest for its size. */
function runaway({ system, step: { t0, y0 } }: Scene): number {
  const slope = new Float64Array(y0.length);
  system.derivative(t0, y0, slope);
  const isHuge = y0.some((y) => Math.abs(y) > HUGE);
  const scores = y0.map((y, i) => Math.abs(isHuge ? y : slope[i]! / Math.max(Math.abs(y), system.slack[i]!)) || 0);
  return scores.indexOf(scores.reduce((most, score) => Math.max(most, score), 0));
}
