import { mentionsOf } from '../formula/mentions.ts';
import { compartmentsOf, ELEMENT_LISTS, NAMED_LISTS, scopeOf, type ElementRef } from '../model/elements.ts';
import { FORMAT_VERSION, type Model, type Point } from '../model/model.ts';
import { canonicalName } from '../model/names.ts';
import { freshAmong, rewriteUses, takenNames } from './naming.ts';
import { slotsOf } from './slots.ts';

/** A copied part of a model. It is a model file itself, so it can travel as text. */
export interface Clipping extends Model {
  /** Parameters, formulas and tables that came along only because the part uses them. A model that has them keeps its own. */
  borrowed?: unknown;
}

export function copy(model: Model, refs: readonly ElementRef[]): Clipping {
  const pick = <T>(list: ElementRef['list'], elements: readonly T[]) =>
    elements.filter((_, index) => refs.some((ref) => ref.list === list && ref.index === index));
  const compartments = pick('compartments', model.compartments);
  const inside = new Set(compartments.map(({ name }) => canonicalName(name)));
  // With blocks, the flows that stay among them; alone, the flows that were picked.
  const flows = compartments.length
    ? model.flows.filter((flow) => compartmentsOf(flow).every((name) => inside.has(canonicalName(name))))
    : pick('flows', model.flows);
  const clipping = {
    flusso: FORMAT_VERSION,
    time: model.time,
    compartments,
    parameters: pick('parameters', model.parameters),
    formulas: pick('formulas', model.formulas),
    flows,
    events: pick('events', model.events ?? []),
    tables: pick('tables', model.tables ?? []),
    notes: pick('notes', model.notes ?? []),
    borrowed: [] as string[],
  };
  const scope = scopeOf(model);
  for (let count = -1; count < clipping.borrowed.length;) {
    count = clipping.borrowed.length;
    const held = takenNames(clipping);
    for (const name of new Set(slotsOf(clipping).flatMap((slot) => mentionsOf(slot.formula)))) {
      const source = held.has(name) ? undefined : scope.get(name);
      if (source?.list === 'parameters') clipping.parameters.push(model.parameters[source.index]!);
      else if (source?.list === 'formulas') clipping.formulas.push(model.formulas[source.index]!);
      else if (source?.list === 'tables') clipping.tables.push(model.tables![source.index]!);
      else continue;
      // A copy of a whole population is counted on its own.
      const counted = source.list === 'formulas' ? mentionsOf(model.formulas[source.index]!.formula) : [];
      if (!counted.length || !counted.every((member) => inside.has(member))) clipping.borrowed.push(name);
    }
  }
  return clipping;
}

/** Adds a clipping under fresh names, moved by `shift`, and returns the blocks that it added. */
export function paste(model: Model, clipping: Clipping, shift: Point): ElementRef[] {
  const part: Model = JSON.parse(JSON.stringify(clipping));
  const taken = takenNames(model);
  const borrowed = new Set(Array.isArray(clipping.borrowed) ? clipping.borrowed : []);
  const isNeeded = ({ name }: { name: string }) =>
    !(borrowed.has(canonicalName(name)) && taken.has(canonicalName(name)));
  part.parameters = part.parameters.filter(isNeeded);
  part.formulas = part.formulas.filter(isNeeded);
  part.tables = part.tables?.filter(isNeeded);

  const renamed = new Map<string, string>();
  const unavailable = new Set([...taken, ...takenNames(part)]);
  for (const element of NAMED_LISTS.flatMap((list): { name: string }[] => part[list] ?? [])) {
    const old = canonicalName(element.name);
    if (!taken.has(old)) continue;
    element.name = freshAmong(unavailable, element.name);
    unavailable.add(canonicalName(element.name));
    renamed.set(old, element.name);
  }
  rewriteUses(part, renamed);

  for (const compartment of part.compartments) if (model.compartments.length) delete compartment.colour;
  model.view?.plot?.push(...part.compartments.map(({ name }) => name));

  const added: ElementRef[] = [];
  for (const list of ELEMENT_LISTS) {
    for (const element of part[list] ?? []) {
      const index = ((model[list] ??= []) as object[]).push(element) - 1;
      if (!('position' in element) || !element.position) continue;
      element.position = { x: element.position.x + shift.x, y: element.position.y + shift.y };
      added.push({ list, index });
    }
  }
  return added;
}
