import { freshName } from '../../src/edit/naming.ts';
import type { Compartment, Flow, Model } from '../../src/model/model.ts';
import { addParameter, type ParameterSeed } from '../parameters.ts';

/** A drag between two compartments. An end that is missing is the empty canvas. */
export interface Wire {
  from?: Compartment;
  to?: Compartment;
}

/** Something that a wire may mean, or that the editor offers to add. */
export interface Choice {
  label?: string;
  apply(model: Model): void;
}

/** The meanings of a wire, or nothing where the rule does not apply. With several, the user is asked. */
export type WireRule = (wire: Wire) => Choice[] | undefined;

export function addFlow(model: Model, { name, from, to, rate, outside }: Flow): void {
  model.flows.push({
    name: freshName(model, name),
    ...(from && { from }),
    ...(to && { to }),
    rate,
    ...(outside && { outside }),
  });
}

/** A flow at a new rate per head of the compartment that it leaves, or else of the one that it enters. */
export const perHead = ({ from, to }: Wire, name: string, seed: ParameterSeed): Choice => ({
  apply(model) {
    const rate = `${addParameter(model, { perTime: true, ...seed })}*${(from ?? to)!.name}`;
    addFlow(model, { name, from: from?.name, to: to?.name, rate });
  },
});

/** What tells one compartment's parameters from another's: `1` for N1, `_H` for H. */
export const suffixOf = ({ name }: Compartment): string => /^N(\d+)$/.exec(name)?.[1] ?? `_${name}`;
