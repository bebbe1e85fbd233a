import { isError, type Place } from '../model/diagnostics/diagnostic.ts';
import { ModelError } from '../model/diagnostics/error.ts';
import type { Model } from '../model/model.ts';
import { type CheckedModel, examineModel } from './check.ts';
import type { Links } from './tape/chain-rule.ts';
import { lowering } from './tape/lower.ts';
import { type Link, linksOf } from './tape/partials.ts';
import { isCompartment, isComputed, isSwitch, type Slot, Tape } from './tape/tape.ts';

/** A formula's value, and where the user wrote it. */
export interface Term {
  slot: Slot;
  place: Place;
}

/** A model as instructions. It holds no values, so every run of the model shares it. */
export interface CompiledModel {
  tape: Tape;
  /** By canonical name, each after those that it uses. */
  quantities: ReadonlyMap<string, Term>;
  /** Where a parameter's value or a compartment's start is written, and what it is unless set. */
  inputs: ReadonlyMap<string, { slot: Slot; value: number }>;
  compartments: Int32Array;
  /** Each compartment's inflows less its outflows. */
  balances: readonly Slot[];
  /** The rates and multipliers in those balances. */
  terms: readonly Term[];
  links: Links;
  /** For each switch, the value that rises as it does. */
  guards: ReadonlyMap<Slot, Slot>;
}

const compiled = new WeakMap<Model, CompiledModel>();

/** Throws a `ModelError` if the model is at fault. */
export function compileModel(model: Model): CompiledModel {
  const known = compiled.get(model);
  if (known) return known;
  const checked = examineModel(model);
  if (checked.diagnostics.some(isError)) throw new ModelError(...checked.diagnostics.filter(isError).slice(0, 100));
  const lowered = lowerModel(model, checked);
  const result = { ...lowered, ...differentiate(lowered.tape) };
  compiled.set(model, result);
  return result;
}

function lowerModel(model: Model, checked: CheckedModel): Omit<CompiledModel, 'links' | 'guards'> {
  const tape = new Tape();
  const slots = new Map<string, Slot>();
  const lower = lowering(tape, slots);
  const quantities = new Map<string, Term>();
  const inputs = new Map<string, { slot: Slot; value: number }>();
  const compartments = new Int32Array(model.compartments.length);

  for (const name of checked.order) {
    const { place, expression } = checked.quantities.get(name)!;
    tape.owner = place;
    let slot = place.list === 'parameters' ? tape.input() : lower(expression!);
    if (place.list === 'parameters') inputs.set(name, { slot, value: model.parameters[place.index]!.value });
    if (place.list === 'compartments') {
      const set = tape.input();
      inputs.set(name, { slot: set, value: NaN });
      slot = compartments[place.index] = tape.compartment(place.index, set, slot);
    }
    slots.set(name, slot);
    quantities.set(name, { slot, place });
  }

  const [zero, one] = [tape.literal(0), tape.literal(1)];
  const balances = model.compartments.map(() => zero);
  const terms: Term[] = [];
  for (const { place, expression, flow, compartment, side } of checked.shares) {
    tape.owner = place;
    const rate = quantities.get(flow)!;
    const multiplier = lower(expression!);
    terms.push(rate, { slot: multiplier, place });
    const moved = multiplier === one ? rate.slot : tape.apply('multiply', multiplier, rate.slot);
    const { index } = checked.scope.get(compartment)!;
    const balance = balances[index]!;
    balances[index] =
      side === 'from'
        ? tape.apply('subtract', balance, moved)
        : balance === zero
          ? moved
          : tape.apply('add', balance, moved);
  }
  tape.owner = undefined;
  return { tape, quantities, inputs, compartments, balances, terms };
}

function differentiate(tape: Tape): Pick<CompiledModel, 'links' | 'guards'> {
  const guards = new Map<Slot, Slot>();
  for (const { slot, args } of tape.instructions.filter(isSwitch))
    guards.set(slot, args.length === 1 ? args[0]! : tape.apply('subtract', args[1]!, args[0]!));
  const links = new Map<Slot, Link[]>();
  for (const instruction of tape.instructions.filter(isComputed))
    if (!isCompartment(instruction)) links.set(instruction.slot, linksOf(tape, instruction));
  return { links, guards };
}
