import { produce } from 'immer';
import { scopeOf } from '../model/elements.ts';
import type { Formula, Model, Scenario } from '../model/model.ts';
import { canonicalName } from '../model/names.ts';
import { essenceOf } from './essence.ts';
import { setValue, valueAt, type AdjustableRef } from './values.ts';

function settingsOf(model: Model, scenario: Scenario): [AdjustableRef, Formula][] {
  const scope = scopeOf(model);
  return Object.entries(scenario.set).flatMap(([name, value]): [AdjustableRef, Formula][] => {
    const { list, index } = scope.get(canonicalName(name)) ?? { index: -1 };
    return list === 'parameters' || list === 'compartments' ? [[{ list, index }, value]] : [];
  });
}

export function applyScenario(model: Model, scenario: Scenario): void {
  for (const [ref, value] of settingsOf(model, scenario)) setValue(model, ref, value);
  if (scenario.end !== undefined) model.time.end = scenario.end;
}

/** The names that a scenario sets and the model no longer has. */
export function missingFor(model: Model, scenario: Scenario): string[] {
  const scope = scopeOf(model);
  return Object.keys(scenario.set).filter(
    (name) => !['parameters', 'compartments'].includes(scope.get(canonicalName(name))?.list ?? ''),
  );
}

export const isInScenario = (model: Model, scenario: Scenario): boolean =>
  missingFor(model, scenario).length === 0 &&
  settingsOf(model, scenario).every(([ref, value]) => valueAt(model, ref) === value);

/** What is solved to draw a scenario behind the present curves, over their time. */
export const modelInScenario = (model: Model, { name, set }: Scenario): Model =>
  essenceOf(produce(essenceOf(model), (draft) => applyScenario(draft, { name, set })));

/** Keeps every present value under a name, in place of a scenario that has it. */
export function saveScenario(model: Model, name: string): void {
  const scenarios = (model.scenarios ??= []);
  const set = Object.fromEntries([
    ...model.parameters.map((parameter) => [parameter.name, parameter.value]),
    ...model.compartments.map((compartment) => [compartment.name, compartment.initial]),
  ]);
  // Beside scenarios that change the end, this one has to be able to change it back.
  const end = scenarios.some((scenario) => scenario.end !== undefined) ? { end: model.time.end } : {};
  const index = scenarios.findIndex((scenario) => scenario.name === name);
  scenarios[index < 0 ? scenarios.length : index] = { name, set, ...end };
}

export function setOverlaid(model: Model, name: string, overlaid: boolean): void {
  const others = (model.view?.overlay ?? []).filter((other) => other !== name);
  (model.view ??= {}).overlay = overlaid ? [...others, name] : others;
}

export function removeScenario(model: Model, index: number): void {
  const [removed] = model.scenarios!.splice(index, 1);
  if (model.view?.overlay) setOverlaid(model, removed!.name, false);
}
