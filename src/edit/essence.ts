import type { Model } from '../model/model.ts';

/** A model less its drawing, words and pinned runs: all that a run and its curves depend on. */
export function essenceOf(model: Model): Model {
  const { flusso, time, events, tables, space, solver } = model;
  return {
    flusso,
    time,
    compartments: model.compartments.map((compartment) => ({ ...compartment, ...NO_SLIDER, position: undefined })),
    parameters: model.parameters.map(({ name, value }) => ({ name, value })),
    formulas: model.formulas.map((formula) => ({ ...formula, position: undefined })),
    flows: model.flows.map((flow) => ({ ...flow, outside: undefined })),
    events: events?.map((event) => ({ ...event, position: undefined })),
    tables: tables?.map((table) => ({ ...table, position: undefined })),
    space,
    solver,
  };
}

const NO_SLIDER = { min: undefined, max: undefined, log: undefined, original: undefined };

/** The same text for two models that differ only in the values that sliders move. */
export function structureKey(model: Model): string {
  const essence = essenceOf(model);
  return JSON.stringify({
    ...essence,
    compartments: essence.compartments.map((it) => (typeof it.initial === 'number' ? { ...it, initial: 0 } : it)),
    parameters: essence.parameters.map(({ name }) => name),
  });
}

/** The values that `structureKey` leaves out, by name. */
export function valuesOf(model: Model): Record<string, number> {
  return Object.fromEntries([
    ...model.parameters.map(({ name, value }) => [name, value]),
    ...model.compartments.flatMap(({ name, initial }) => (typeof initial === 'number' ? [[name, initial]] : [])),
  ]);
}
