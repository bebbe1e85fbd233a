import { examineModel } from '../compile/check.ts';
import { binary, type Expression } from '../formula/expression.ts';
import type { Model } from '../model/model.ts';
import { canonicalName } from '../model/names.ts';
import type { Addend } from './circuit.ts';

/** What one flow adds to, or takes from, one compartment. */
export interface Transfer extends Addend {
  /** Indices. A compartment that does not carry over has a flow of its own, after the model's, that empties it. */
  flow: number;
  compartment: number;
  multiplier: Expression;
  rate: Expression;
}

export const named = (name: string): Expression => ({ type: 'name', name: canonicalName(name) });

export function transfersOf(model: Model): Transfer[] {
  const { shares, scope } = examineModel(model);
  const transfers = shares.map(({ flow, compartment, side, expression }): Transfer => {
    const [multiplier, rate] = [expression!, named(flow)];
    return {
      flow: scope.get(flow)!.index,
      compartment: scope.get(compartment)!.index,
      sign: side === 'to' ? 1 : -1,
      multiplier,
      rate,
      expression: multiplier.type === 'number' && multiplier.value === 1 ? rate : binary('*', multiplier, rate),
    };
  });
  for (const [compartment, { name, carryOver }] of model.compartments.entries()) {
    if (carryOver !== false) continue;
    const [flow, rate] = [model.flows.length + compartment, named(name)];
    transfers.push({ flow, compartment, sign: -1, multiplier: { type: 'number', value: 1 }, rate, expression: rate });
  }
  return transfers;
}

/** For each compartment, the transfers that change it. */
export function balancesOf(model: Model, transfers: readonly Transfer[] = transfersOf(model)): Transfer[][] {
  const balances = model.compartments.map((): Transfer[] => []);
  for (const transfer of transfers) balances[transfer.compartment]!.push(transfer);
  return balances;
}
