import type { CompiledModel, Term } from '../compile/compile.ts';
import type { Tape } from '../compile/tape/tape.ts';
import type { Model } from '../model/model.ts';
import { canonicalName } from '../model/names.ts';

/** One compartment at one end of a flow. */
export interface Share {
  compartment: Term;
  multiplier: Term;
  sign: 1 | -1;
  isSigned: boolean;
}

/** A flow, seen as a kind of jump. */
export interface Channel {
  rate: Term;
  shares: Share[];
}

/** The flows that move individuals, and those in `counted`. The rest are only formulas. */
export function channelsOf(model: Model, { quantities, terms }: CompiledModel, counted: readonly Term[]): Channel[] {
  const termOf = (name: string) => quantities.get(canonicalName(name))!;
  const channels = model.flows.map(({ name }): Channel => ({ rate: termOf(name), shares: [] }));
  for (const multiplier of terms) {
    const { list, index, field = '' } = multiplier.place;
    const [, side, name] = /^(from|to)\.(.+)/s.exec(field) ?? [];
    if (list !== 'flows' || name === undefined) continue;
    const compartment = termOf(name);
    const isSigned = model.compartments[compartment.place.index]!.signed ?? false;
    channels[index]!.shares.push({ compartment, multiplier, sign: side === 'to' ? 1 : -1, isSigned });
  }
  return channels.filter(({ rate, shares }) => shares.length > 0 || counted.includes(rate));
}

/** Whether it draws on an empty compartment. It then cannot happen, even if its rate is 0/0. */
export const isStarved = ({ shares }: Channel, values: Float64Array): boolean =>
  shares.some(
    ({ compartment, multiplier, sign, isSigned }) =>
      sign < 0 && !isSigned && values[compartment.slot] === 0 && values[multiplier.slot] !== 0,
  );

/** What a jump adds to each share's compartment, where the multipliers are written as whole numbers. */
export function plainChangesOf(tape: Tape, { shares }: Channel): number[] | undefined {
  const isPlain = ({ multiplier: { slot } }: Share) =>
    tape.at(slot).operation === 'literal' && Number.isInteger(tape.at(slot).value) && tape.at(slot).value >= 0;
  return shares.every(isPlain)
    ? shares.map(({ sign, multiplier }) => sign * tape.at(multiplier.slot).value)
    : undefined;
}
