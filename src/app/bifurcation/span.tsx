import { useState, type ReactNode } from 'react';
import { text } from '../../messages/index.ts';
import type { Model } from '../../model/model.ts';
import { seriesOf, type Series } from '../runs/series.ts';
import { useDocument } from '../state/document.ts';
import { variablesOf, type Variable } from '../sweep/plan.ts';
import { NumberField } from '../ui/typed-field.tsx';

interface Choice {
  parameter?: string;
  column?: string;
  /** In place of the slider's. */
  range?: { from: number; to: number };
  /** The part of the quantity's axis that is zoomed in on. */
  window?: readonly [low: number, high: number];
}

export interface Span {
  variable?: Variable;
  series?: Series;
  choice: Choice;
  choose(change: Choice): void;
}

export const quantitiesOf = ({ compartments, formulas, flows }: Model): string[] =>
  [...compartments, ...formulas, ...flows].map(({ name }) => name);

/** The parameter, its range and the quantity on show. They start afresh with each model that is opened. */
export function useSpan(model: Model): Span {
  const opening = useDocument((state) => state.opening);
  const [kept, keep] = useState<{ opening: number; choice: Choice }>();
  const choice = kept?.opening === opening ? kept.choice : {};
  const variables = variablesOf(model);
  const variable = variables.find(({ name }) => name === choice.parameter) ?? variables[0];
  const range = variable?.name === choice.parameter ? choice.range : undefined;
  const all = seriesOf(model, quantitiesOf(model));
  const wanted = choice.column ?? model.compartments.find(({ role }) => role === 'infectious')?.name;
  return {
    variable: variable && { ...variable, ...range, log: variable.log && (range ?? variable).from > 0 },
    series: all.find(({ column }) => column === wanted) ?? all[0],
    choice,
    choose: (change) => keep({ opening, choice: { ...choice, parameter: variable?.name, ...change } }),
  };
}

interface SpanControlsProps {
  model: Model;
  variable: Variable;
  series: Series;
  choose: Span['choose'];
  children?: ReactNode;
}

export function SpanControls({ model, variable: { name, from, to }, series, choose, children }: SpanControlsProps) {
  const { above, below } = text.numberField;
  return (
    <div className="strip span-choices">
      <select
        aria-label={text.bifurcation.quantity}
        value={series.column}
        onChange={({ target }) => choose({ column: target.value, window: undefined })}
      >
        {seriesOf(model, quantitiesOf(model)).map(({ column, title }) => (
          <option key={column} value={column}>
            {title}
          </option>
        ))}
      </select>
      {text.bifurcation.against}
      <select
        aria-label={text.bifurcation.parameter}
        value={name}
        onChange={({ target }) => choose({ parameter: target.value, range: undefined, window: undefined })}
      >
        {variablesOf(model).map((option) => (
          <option key={option.name} value={option.name}>
            {option.title}
          </option>
        ))}
      </select>
      <NumberField
        aria-label={text.sweep.from(name)}
        value={from}
        onCommit={(typed) => (typed < to ? choose({ range: { from: typed, to } }) : below(String(to)))}
      />
      {text.sweep.range}
      <NumberField
        aria-label={text.sweep.to(name)}
        value={to}
        onCommit={(typed) => (typed > from ? choose({ range: { from, to: typed } }) : above(String(from)))}
      />
      {children}
    </div>
  );
}
