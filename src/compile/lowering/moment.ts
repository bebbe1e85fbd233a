import { type Expression, namesIn } from '../../formula/expression.ts';
import { diagnose } from '../../model/diagnostics/diagnostic.ts';
import { ModelError } from '../../model/diagnostics/error.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Lag } from '../compiled.ts';
import type { Context } from '../tape/lower.ts';
import { ON_DENSITY, type Slot } from '../tape/tape.ts';
import type { Cell } from './cell.ts';

/**
 * What a state stands for. `run`: its value, which before the start is its history. `history`: its history alone.
 * `start`: its initial value, as in the formula of a history.
 */
export type Reading = 'run' | 'history' | 'start';

/** A cell as it was `lag` ago. `delay` lowers its argument once more, in an earlier moment. */
export class Moment implements Context {
  readonly time: Slot;
  readonly x: Slot;
  private readonly slots = new Map<string, Slot>();
  private readonly states = new Map<number, Slot>();

  constructor(
    private readonly cell: Cell,
    private readonly reading: Reading,
    private readonly lag: Slot,
  ) {
    const { tape, zero } = cell.draft;
    this.time = lag === zero ? tape.time : tape.apply('subtract', tape.time, lag);
    this.x = cell.x;
  }

  slotOf(name: string): Slot {
    const { draft } = this.cell;
    const state = this.cell.stateOf(name);
    if (state !== undefined) return this.state(state);
    const slot = draft.inputs.get(name)?.slot ?? this.slots.get(name);
    if (slot !== undefined) return slot;
    for (const missing of this.missingFor(name))
      this.slots.set(missing, draft.lower(draft.checked.quantities.get(missing)!.expression!, this));
    return this.slots.get(name)!;
  }

  delay(argument: Expression, length: Expression): Slot {
    const { draft } = this.cell;
    const more = this.checked(draft.lower(length, this));
    this.cell.delayed.add(argument);
    const lag = this.lag === draft.zero ? more : draft.tape.apply('add', this.lag, more);
    if (++draft.delayDepth > LIMITS.delayNesting)
      throw new ModelError(diagnose('delaysTooDeep', { limit: LIMITS.delayNesting }, { element: draft.tape.owner }));
    const slot = draft.lower(argument, this.cell.moment(this.reading, lag));
    draft.delayDepth--;
    return slot;
  }

  memory(call: Expression): Slot {
    return this.state(this.cell.memoryState(call));
  }

  state(index: number): Slot {
    if (!this.states.has(index)) this.states.set(index, this.read(index));
    return this.states.get(index)!;
  }

  /** A constant lag is checked at the start. One that varies has no value while it is below zero. */
  private checked(lag: Slot): Slot {
    const { draft } = this.cell;
    const { tape, zero } = draft;
    if (!tape.at(lag).varies) return draft.require(draft.isDiscrete ? 'wholeLag' : 'lag', lag);
    return tape.apply('select', tape.apply('smaller', lag, zero), tape.literal(NaN), lag);
  }

  private emptyLag(): Lag {
    const { lag: length, time } = this;
    const { tape } = this.cell.draft;
    if (!tape.at(length).varies) return { length, clock: tape.time, isEarly: tape.recalled(1), recalls: [] };
    return { length, clock: time, isEarly: tape.apply('smaller', time, tape.frozen(tape.time)), recalls: [] };
  }

  private read(state: number): Slot {
    const { cell, lag, reading } = this;
    const { tape, zero, lags, states } = cell.draft;
    const now = states[state]!.slot;
    if (reading === 'start') return tape.frozen(now);
    if (reading === 'history') return cell.historyOf(state, lag);
    if (lag === zero) return now;
    if (!lags.has(lag)) lags.set(lag, this.emptyLag());
    if (lags.size > LIMITS.lags)
      throw new ModelError(diagnose('tooManyLags', { limit: LIMITS.lags }, { element: tape.owner }));
    const { isEarly, recalls } = lags.get(lag)!;
    const recall = { state, slot: tape.recalled(0, tape.at(now).varies & ON_DENSITY), slope: tape.recalled(0) };
    recalls.push(recall);
    const earlier = tape.apply('select', isEarly, cell.historyOf(state, lag), recall.slot);
    return tape.apply('select', tape.apply('equal', lag, zero), now, earlier);
  }

  /** Each after those that it uses. A chain of formulas may be longer than the call stack. */
  private missingFor(name: string): string[] {
    const { checked, inputs, ranks } = this.cell.draft;
    const missing = new Set([name]);
    for (const next of missing)
      for (const used of namesIn(checked.quantities.get(next)!.expression!))
        if (!inputs.has(used) && !this.slots.has(used)) missing.add(used);
    return [...missing].sort((a, b) => ranks.get(a)! - ranks.get(b)!);
  }
}
