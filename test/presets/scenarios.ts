import { expect } from 'vitest';
import { PRESETS } from '../../presets/index.ts';
import { type RunOptions, simulate } from '../../src/index.ts';
import { modelFromJson } from '../../src/model/read.ts';

/** A preset as it opens, then each of its scenarios. */
export function scenariosOf<Name extends string>(id: string) {
  const model = modelFromJson(PRESETS.find((preset) => preset.id === id)!.file);
  return [{ name: 'as it opens', set: {}, end: undefined }, ...(model.scenarios ?? [])].map((scenario) => {
    const set = scenario.set as Record<string, number>;
    const defaults = [
      ...model.parameters.map(({ name, value }) => [name, value]),
      ...model.compartments.map(({ name, initial }) => [name, initial]),
    ];
    const end = scenario.end ?? model.time.end;
    return {
      name: scenario.name,
      end,
      /** Parameters and initial values. */
      given: { ...Object.fromEntries(defaults), ...set } as Record<Name, number>,
      run(options: RunOptions = {}) {
        const { time, columns, diagnostics } = simulate(model, {
          to: end,
          ...options,
          set: { ...set, ...options.set },
        });
        expect(diagnostics).toEqual([]);
        const rowAt = (i: number) => Object.fromEntries(Object.entries(columns).map(([name, y]) => [name, y[i]]));
        return Array.from(time, (t, i) => ({ t, ...(rowAt(i) as Record<Name, number>) }));
      },
    };
  });
}

export const logistic = (start: number, rate: number, limit: number, t: number): number =>
  (limit * start) / (start + (limit - start) * Math.exp(-rate * t));

export const highest = <Row>(rows: Row[], value: (row: Row) => number): Row =>
  rows.reduce((best, row) => (value(row) > value(best) ? row : best));
