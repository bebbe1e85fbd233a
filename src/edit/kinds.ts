import type { Model } from '../model/model.ts';
import { canonicalName } from '../model/names.ts';
import { enterSpace, leaveSpace, type SpaceLabels } from './space.ts';
import { setValue } from './values.ts';
import { wholeNamesOf } from './whole.ts';

export const KINDS = ['continuous', 'discrete', 'space'] as const;
export type Kind = (typeof KINDS)[number];

export const kindOf = (model: Model): Kind => (model.space ? 'space' : (model.time.kind ?? 'continuous'));

function enterSteps(model: Model): void {
  const { start } = model.time;
  model.time.kind = 'discrete';
  delete model.solver?.method;
  delete model.solver?.step;
  for (const compartment of model.compartments) {
    if (compartment.resting?.carryOver === undefined) continue;
    compartment.carryOver = compartment.resting.carryOver;
    delete compartment.resting.carryOver;
  }
  const whole = wholeNamesOf(model);
  model.parameters.forEach(
    ({ name, value }, index) =>
      whole.has(canonicalName(name)) && setValue(model, { list: 'parameters', index }, Math.round(value)),
  );
  for (const event of model.events ?? []) {
    if (typeof event.at === 'number') event.at = start + Math.round(event.at - start);
    if (typeof event.every === 'number') event.every = Math.max(1, Math.round(event.every));
  }
}

function leaveSteps(model: Model): void {
  delete model.time.kind;
  for (const compartment of model.compartments) {
    if (compartment.carryOver === false) (compartment.resting ??= {}).carryOver = false;
    delete compartment.carryOver;
  }
}

/** Turns the same diagram into another kind of model. What only the old kind has rests until it returns. */
export function setKind(model: Model, kind: Kind, labels: SpaceLabels): void {
  if (kind === kindOf(model)) return;
  if (model.space) leaveSpace(model, labels);
  if (model.time.kind === 'discrete') leaveSteps(model);
  if (kind === 'space') enterSpace(model, labels);
  if (kind === 'discrete') enterSteps(model);
  if (kind !== 'continuous') delete model.view?.chance;
  for (const compartment of model.compartments)
    if (compartment.resting && Object.keys(compartment.resting).length === 0) delete compartment.resting;
}
