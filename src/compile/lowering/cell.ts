import type { Expression } from '../../formula/expression.ts';
import { ModelError } from '../../model/diagnostics/error.ts';
import type { PastCall } from '../check/dependence.ts';
import type { ParsedFormula } from '../check/parse-model.ts';
import { unsupported } from '../check/unsupported.ts';
import type { Term } from '../compiled.ts';
import type { Slot } from '../tape/tape.ts';
import type { Draft } from './draft.ts';
import { addChain } from './memory.ts';
import { Moment, type Reading } from './moment.ts';

/** One copy of the model's quantities and flows. Without space there is only one. */
export class Cell {
  /** The index of its first state. */
  readonly first: number;
  readonly quantities = new Map<string, Term>();
  /** The first arguments of `delay`. */
  readonly delayed = new Set<Expression>();
  private readonly moments = new Map<string, Moment>();
  private readonly memories = new Map<Expression, number>();
  /** The memories whose value before the start is not their value at the start. */
  private readonly unsettled = new Set<number>();

  constructor(
    readonly draft: Draft,
    readonly x: Slot,
  ) {
    this.first = draft.states.length;
    draft.states.length += draft.offsets.size;
    for (const name of draft.checked.order) this.declare(name);
    this.addFlows();
  }

  get now(): Moment {
    return this.moment('run', this.draft.zero);
  }

  moment(reading: Reading, lag: Slot): Moment {
    const key = `${reading} ${lag}`;
    if (!this.moments.has(key)) this.moments.set(key, new Moment(this, reading, lag));
    return this.moments.get(key)!;
  }

  lower({ place, expression }: ParsedFormula): Term {
    this.draft.tape.owner = place;
    return { slot: this.draft.lower(expression!, this.now), place };
  }

  stateOf(name: string): number | undefined {
    const offset = this.draft.offsets.get(name);
    return offset === undefined ? undefined : this.first + offset;
  }

  /** A state's value `lag` ago, supposing that to be before the start. */
  historyOf(state: number, lag: Slot): Slot {
    const { draft } = this;
    if (this.unsettled.has(state)) throw new ModelError(unsupported('pastOfMemory', draft.tape.owner));
    const history = draft.checked.histories.get(state - this.first);
    if (!history) return draft.tape.frozen(draft.states[state]!.slot);
    const { owner } = draft.tape;
    draft.tape.owner = history.place;
    const slot = draft.lower(history.expression!, this.moment('start', lag));
    draft.tape.owner = owner;
    return slot;
  }

  /** The state that holds the value of a call of `memory`. */
  memoryState(call: Expression): number {
    if (!this.memories.has(call)) {
      const { state, past } = addChain(this, call as PastCall);
      this.memories.set(call, state);
      if (this.draft.tape.at(past).varies) this.unsettled.add(state);
    }
    return this.memories.get(call)!;
  }

  private declare(name: string): void {
    const { draft } = this;
    const quantity = draft.checked.quantities.get(name)!;
    const { place } = quantity;
    const state = this.stateOf(name);
    draft.tape.owner = place;
    if (state !== undefined) draft.addState(state, place, draft.inputs.get(name)!.slot, this.lower(quantity).slot);
    this.quantities.set(name, { slot: this.now.slotOf(name), place });
  }

  private addFlows(): void {
    const { tape, zero, balances, terms, checked } = this.draft;
    const one = tape.literal(1);
    for (const share of checked.shares) {
      const rate = this.quantities.get(share.flow)!;
      const multiplier = this.lower(share);
      terms.push(rate, multiplier);
      const moved = multiplier.slot === one ? rate.slot : tape.apply('multiply', multiplier.slot, rate.slot);
      const state = this.stateOf(share.compartment)!;
      const balance = balances[state]!;
      if (share.side === 'from') balances[state] = tape.apply('subtract', balance, moved);
      else balances[state] = balance === zero ? moved : tape.apply('add', balance, moved);
    }
  }
}
