import { produce } from 'immer';
import { expect } from 'vitest';
import { PRESETS } from '../../presets/index.ts';
import { applyScenario } from '../../src/edit/scenarios.ts';
import { type RunOptions, simulate } from '../../src/index.ts';
import type { Model } from '../../src/model/model.ts';
import { modelFromJson } from '../../src/model/read.ts';

export const presetModel = (id: string): Model => modelFromJson(PRESETS.find((preset) => preset.id === id)!.file);

/** The rows of a run that has nothing to say. */
export function rowsOf<Name extends string>(model: Model, options: RunOptions = {}) {
  const { time, columns, diagnostics } = simulate(model, options);
  expect(diagnostics).toEqual([]);
  const rowAt = (i: number) => Object.fromEntries(Object.entries(columns).map(([name, y]) => [name, y[i]]));
  return Array.from(time, (t, i) => ({ t, ...(rowAt(i) as Record<Name, number>) }));
}

/** Each scenario of a preset, as the editor applies it; or the preset itself, if it has none. */
export function scenariosOf<Name extends string = string>(id: string) {
  const opened = presetModel(id);
  return (opened.scenarios ?? [{ name: 'as it opens', set: {} }]).map((scenario) => {
    const model = produce(opened, (draft) => applyScenario(draft, scenario));
    const values = [
      ...model.parameters.map(({ name, value }) => [name, value]),
      ...model.compartments.map(({ name, initial }) => [name, initial]),
    ];
    return {
      name: scenario.name,
      model,
      end: model.time.end,
      /** Parameters and initial values. */
      given: Object.fromEntries(values) as Record<Name, number>,
      run: (options?: RunOptions) => rowsOf<Name>(model, options),
    };
  });
}

export const logistic = (start: number, rate: number, limit: number, t: number): number =>
  (limit * start) / (start + (limit - start) * Math.exp(-rate * t));

export const highest = <Row>(rows: Row[], value: (row: Row) => number): Row =>
  rows.reduce((best, row) => (value(row) > value(best) ? row : best));

/** From the lowest value of a column to its highest. */
export function swing<Row>(rows: Row[], name: keyof Row): number {
  const values = rows.map((row) => row[name] as number);
  return Math.max(...values) - Math.min(...values);
}

export const timesBetween = (from: number, to: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / steps);

/** The root of a function that changes sign once between two points, by bisection. */
export function rootOf(f: (x: number) => number, low: number, high: number): number {
  for (let i = 0; i < 100; i++) {
    const middle = (low + high) / 2;
    if (f(middle) > 0 === f(low) > 0) low = middle;
    else high = middle;
  }
  return low;
}

/** By Simpson's rule. */
export function integral(f: (x: number) => number, from: number, to: number, steps = 400): number {
  const weight = (i: number) => (i === 0 || i === steps ? 1 : i % 2 ? 4 : 2);
  return (timesBetween(from, to, steps).reduce((sum, x, i) => sum + weight(i) * f(x), 0) * (to - from)) / (3 * steps);
}
