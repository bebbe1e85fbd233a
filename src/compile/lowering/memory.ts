import { diagnose } from '../../model/diagnostics/diagnostic.ts';
import { ModelError } from '../../model/diagnostics/error.ts';
import { LIMITS } from '../../model/limits.ts';
import type { PastCall } from '../check/dependence.ts';
import type { Kernel } from '../compiled.ts';
import type { Slot } from '../tape/tape.ts';
import type { Cell } from './cell.ts';

/**
 * The linear chain trick: the average under an Erlang kernel of order n is the last of n states, each of which
 * relaxes towards the one before it. Returns that state, and the slot of what it averages before the start.
 */
export function addChain(cell: Cell, call: PastCall): { state: number; past: Slot } {
  const { draft } = cell;
  const { tape, states, balances } = draft;
  let source = draft.lower(call.args[0]!, cell.now);
  const past = draft.lower(call.args[0]!, cell.moment('history', draft.zero));
  if (!draft.kernels.has(call)) draft.kernels.set(call, kernelOf(cell, call));
  const { place, scale, order, pasts, starts } = draft.kernels.get(call)!;
  const sets = Array.from({ length: order }, () => tape.input());
  pasts.push(past);
  starts.push(sets);
  draft.terms.push({ slot: source, place });
  for (const set of sets) {
    const state = states.length;
    const stage = draft.addState(state, place, set, past);
    balances[state] = tape.apply('divide', tape.apply('subtract', source, stage), scale);
    source = stage;
  }
  return { state: states.length - 1, past };
}

function kernelOf({ draft, now }: Cell, { args }: PastCall): Kernel {
  const place = draft.tape.owner!;
  const where = { element: place };
  const order = draft.valueNow(draft.lower(args[2]!, now));
  if (!Number.isInteger(order) || order < 1)
    throw new ModelError(diagnose('badValue', { rule: 'order', value: order }, where));
  if (order > LIMITS.memoryOrder) throw new ModelError(diagnose('orderTooHigh', { limit: LIMITS.memoryOrder }, where));
  return { place, scale: draft.require('scale', draft.lower(args[1]!, now)), order, pasts: [], starts: [] };
}
