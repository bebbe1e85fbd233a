import { rangeOf, valueAt, type AdjustableRef } from '../../edit/values.ts';
import { wholeNamesOf } from '../../edit/whole.ts';
import { plainSymbol } from '../../formula/markup.ts';
import { text } from '../../messages/index.ts';
import type { Model, SweepView } from '../../model/model.ts';
import { canonicalName, sameName } from '../../model/names.ts';
import { plottedColumns, seriesOf, type Series } from '../runs/series.ts';

/** How many values each varied name takes. */
const COUNTS = { curves: 11, line: 101, map: 26 };

/** Something that a sweep can vary, with its slider's range and its present value. */
export interface Variable extends AdjustableRef {
  name: string;
  title: string;
  value: number;
  from: number;
  to: number;
  log: boolean;
}

export interface Varied extends Variable {
  values: number[];
}

export interface Plan {
  vary: Varied[];
  series: Series;
  outcome: SweepView['outcome'];
}

export function variablesOf(model: Model): Variable[] {
  return (['parameters', 'compartments'] as const).flatMap((list) =>
    model[list].flatMap((element, index) => {
      const value = valueAt(model, { list, index });
      if (typeof value !== 'number') return [];
      const { min, max, log } = rangeOf(element, value);
      const symbol = plainSymbol(element.name);
      const title = list === 'parameters' ? symbol : text.sliders.initial(symbol);
      return [{ list, index, name: element.name, title, value, from: min, to: max, log }];
    }),
  );
}

/** Evenly spaced, or in even ratios for a slider on a log scale. */
function valuesOf({ from, to, log }: Variable, count: number, whole: boolean): number[] {
  if (whole) {
    const step = Math.max(1, Math.ceil((to - from) / (count - 1)));
    return Array.from(
      { length: Math.max(2, Math.floor((to - from) / step) + 1) },
      (_, i) => Math.ceil(from) + i * step,
    );
  }
  const at = (share: number) => (log ? from * (to / from) ** share : from + share * (to - from));
  return Array.from({ length: count }, (_, i) => Number(at(i / (count - 1)).toPrecision(12)));
}

/** The sweep that the model's view asks for, with a first guess for whatever it leaves out or no longer has. */
export function planOf(model: Model): Plan | undefined {
  const wanted = model.view?.sweep;
  const variables = variablesOf(model);
  const chosen = (wanted?.vary ?? []).slice(0, 2).flatMap(({ name, from, to }) => {
    const variable = variables.find((candidate) => sameName(candidate.name, name));
    if (!variable) return [];
    const range = { from: from ?? variable.from, to: to ?? variable.to };
    return [range.from < range.to ? { ...variable, ...range, log: variable.log && range.from > 0 } : variable];
  });
  const vary = chosen.length ? chosen : variables.slice(0, 1);
  const all = seriesOf(model, plottedColumns(model));
  const infectious = model.compartments.find(({ role }) => role === 'infectious')?.name;
  const series =
    [wanted?.column, infectious].flatMap((name) => all.filter(({ key }) => key === canonicalName(name ?? '')))[0] ??
    all[0];
  if (vary.length === 0 || !series) return undefined;
  const asked = wanted?.outcome ?? 'curves';
  const outcome = vary.length > 1 && asked === 'curves' ? 'peak' : asked;
  const count = vary.length > 1 ? COUNTS.map : outcome === 'curves' ? COUNTS.curves : COUNTS.line;
  const whole = wholeNamesOf(model);
  const varied = vary.map((variable) => {
    const isWhole = whole.has(canonicalName(variable.name));
    const values = valuesOf(variable, count, isWhole);
    return { ...variable, values, from: values[0]!, to: values.at(-1)!, log: variable.log && !isWhole };
  });
  return { vary: varied, series, outcome };
}

/** Stores a change to the sweep, together with the guesses that it was made on. */
export function changeSweep(model: Model, { vary, series, outcome }: Plan, change: (sweep: SweepView) => void): void {
  const stored = model.view?.sweep?.vary ?? [];
  const kept = vary.map(({ name }) => ({ ...stored.find((other) => sameName(other.name, name)), name }));
  change(((model.view ??= {}).sweep = { ...model.view.sweep, vary: kept, column: series.column, outcome }));
}
