import type { Compartment, Model } from '../model/model.ts';
import { freshName, takenNames } from './naming.ts';
import { isEpidemicClass } from './population.ts';
import { removeOrphans } from './remove.ts';
import { mentionedNames } from './slots.ts';
import { roundUp } from './values.ts';

/** For the parameters that entering and leaving space may add. */
export type SpaceLabels = Record<'diffusion' | 'position', string>;

const LINE = { start: 0, end: 100, cells: 200 };
/** The start that `beginSpace` writes. */
const AT_LEFT_END = /^if\(x < 5, ([-+.\de]+), 0\)$/;

/** What spreads from a corner, as against what it spreads into. */
const invades = (compartment: Compartment, all: readonly Compartment[]) =>
  isEpidemicClass(compartment) ? compartment.role !== 'susceptible' : all.length === 1 || compartment === all.at(-1);

function beginSpace(model: Model, label: string): void {
  model.space = { ...LINE };
  (model.view ??= {}).front = true;
  if (model.compartments.length === 0) return;
  const name = freshName(model, 'D');
  // At the usual growth rates, a front then takes about the whole run to cross the line.
  const value = Number((50 / (model.time.end - model.time.start)).toPrecision(1));
  model.parameters.push({ name, value, min: 0, max: roundUp(3 * value), label });
  for (const compartment of model.compartments) {
    const { initial } = compartment;
    compartment.diffusion ??= name;
    if (typeof initial === 'number' && initial !== 0 && invades(compartment, model.compartments))
      compartment.initial = `if(x < 5, ${initial}, 0)`;
  }
}

export function enterSpace(model: Model, labels: SpaceLabels): void {
  const { space, standIn } = model.resting ?? {};
  if (!space) return beginSpace(model, labels.diffusion);
  model.space = space;
  delete model.resting;
  if (standIn) model.parameters = model.parameters.filter(({ name }) => name !== 'x');
  for (const compartment of model.compartments) {
    if (compartment.resting?.diffusion !== undefined) compartment.diffusion = compartment.resting.diffusion;
    delete compartment.resting?.diffusion;
  }
}

/** Whether space is still as `beginSpace` made it, so that nothing of the user's goes with it. */
function isUntouched({ space, compartments, parameters }: Model, label: string): boolean {
  const shared = parameters.find((parameter) => parameter.label === label && parameter.original === undefined)?.name;
  return (
    JSON.stringify(space) === JSON.stringify(LINE) &&
    compartments.every(({ diffusion }) => shared !== undefined && diffusion === shared)
  );
}

export function leaveSpace(model: Model, labels: SpaceLabels): void {
  const space = model.space!;
  const usedBefore = mentionedNames(model);
  const untouched = isUntouched(model, labels.diffusion);
  delete model.space;
  for (const compartment of model.compartments) {
    const size = Number(AT_LEFT_END.exec(String(compartment.initial))?.[1]);
    if (untouched && Number.isFinite(size)) compartment.initial = size;
    if (!untouched && compartment.diffusion !== undefined)
      (compartment.resting ??= {}).diffusion = compartment.diffusion;
    delete compartment.diffusion;
  }
  removeOrphans(model, usedBefore);
  // Formulas in x then describe one place on the line, which a slider chooses.
  const standIn = mentionedNames(model).has('x') && !takenNames(model).has('x');
  const value = Number((space.start + (space.end - space.start) / 40).toPrecision(12));
  if (standIn) model.parameters.push({ name: 'x', value, min: space.start, max: space.end, label: labels.position });
  if (!untouched || standIn) model.resting = { space, standIn };
}
