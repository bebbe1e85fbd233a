import type { Compartment, Model } from '../model/model.ts';
import { freshName } from './naming.ts';
import { isEpidemicClass } from './population.ts';
import { removeOrphans } from './remove.ts';
import { mentionedNames } from './slots.ts';
import { roundUp } from './values.ts';

export const KINDS = ['continuous', 'discrete', 'space'] as const;
export type Kind = (typeof KINDS)[number];

export const kindOf = (model: Model): Kind => (model.space ? 'space' : (model.time.kind ?? 'continuous'));

const LINE = { start: 0, end: 100, cells: 200 };
/** The start that `enterSpace` writes, which `leaveSpace` can take back. */
const AT_LEFT_END = /^if\(x < 5, ([-+.\de]+), 0\)$/;

/** What spreads from a corner, as against what it spreads into. */
const invades = (compartment: Compartment, all: readonly Compartment[]) =>
  isEpidemicClass(compartment) ? compartment.role !== 'susceptible' : all.length === 1 || compartment === all.at(-1);

function enterSpace(model: Model, label: string): void {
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

function leaveSpace(model: Model): void {
  const usedBefore = mentionedNames(model);
  delete model.space;
  for (const compartment of model.compartments) {
    const size = Number(AT_LEFT_END.exec(String(compartment.initial))?.[1]);
    if (Number.isFinite(size)) compartment.initial = size;
    delete compartment.diffusion;
  }
  removeOrphans(model, usedBefore);
}

/** Turns the same diagram into another kind of model. `diffusionLabel` is for the parameter that space brings. */
export function setKind(model: Model, kind: Kind, diffusionLabel: string): void {
  if (kind === kindOf(model)) return;
  if (model.space) leaveSpace(model);
  if (kind === 'space') enterSpace(model, diffusionLabel);
  if (kind !== 'continuous') delete model.view?.chance;
  if (kind === 'discrete') {
    model.time.kind = kind;
    delete model.solver?.method;
    delete model.solver?.step;
  } else {
    delete model.time.kind;
    for (const compartment of model.compartments) delete compartment.carryOver;
  }
}

/** Whether any formula looks into the past, so that a history matters. */
export function looksBack(model: Model): boolean {
  const formulas = [...model.flows.map(({ rate }) => rate), ...model.formulas.map(({ formula }) => formula)];
  return formulas.some((formula) => /\b(?:delay|memory)\s*\(/.test(String(formula)));
}
