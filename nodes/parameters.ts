import { freshName } from '../src/edit/naming.ts';
import { roundUp } from '../src/edit/values.ts';
import { text } from '../src/messages/index.ts';
import type { Model } from '../src/model/model.ts';

export interface ParameterSeed {
  name: string;
  value: number;
  label: string;
  max?: number;
  /** For a divisor, which a slider should not take to zero. */
  min?: number;
  perTime?: boolean;
}

/** Adds a parameter with a slider, and returns the name that it got. */
export function addParameter(
  model: Model,
  { name: wanted, value, label, min = 0, max, perTime }: ParameterSeed,
): string {
  const name = freshName(model, wanted);
  const unit = perTime && model.time.unit ? { unit: text.parameterLabels.per(model.time.unit) } : {};
  model.parameters.push({ name, value, min, max: max ?? roundUp(3 * value), label, ...unit });
  return name;
}

/** As `addParameter`, but a parameter with the same label is used again. */
export const shareParameter = (model: Model, seed: ParameterSeed): string =>
  model.parameters.find((parameter) => parameter.label === seed.label)?.name ?? addParameter(model, seed);
