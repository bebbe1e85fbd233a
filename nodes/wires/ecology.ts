import { subtract } from '../../src/diagram/geometry.ts';
import { compartmentsOf } from '../../src/model/elements.ts';
import { text } from '../../src/messages/index.ts';
import type { Compartment, Model, Point, Role } from '../../src/model/model.ts';
import { canonicalName, sameName } from '../../src/model/names.ts';
import { logistic } from '../laws/logistic.ts';
import { recogniseLaw } from '../laws/recognise.ts';
import { addParameter } from '../parameters.ts';
import { addFlow, perHead, suffixOf, type Choice, type WireRule } from './wire.ts';

const EATEN: (Role | undefined)[] = ['prey', 'resource', 'species', 'predator'];
const EATERS: (Role | undefined)[] = ['predator', 'species', 'prey'];

const labelFor = (label: string, { name }: Compartment) => text.parameterLabels.of(label, name);

export const preyGrowth = (prey: Compartment): Choice =>
  perHead({ to: prey }, text.flowNames.growth, {
    name: 'r',
    value: 0.25,
    label: labelFor(text.parameterLabels.growth, prey),
  });

export const deaths = (animal: Compartment): Choice =>
  perHead({ from: animal }, text.flowNames.deaths, {
    name: 'mu',
    value: animal.role === 'predator' ? 0.5 : 0.05,
    label: labelFor(text.parameterLabels.death, animal),
  });

const predation = (eaten: Compartment, eater: Compartment): Choice => ({
  label: text.wires.eat(eater.name, eaten.name),
  apply(model) {
    const a = addParameter(model, { name: 'a', value: 0.001, label: text.parameterLabels.attack });
    const c = addParameter(model, { name: 'c', value: 0.5, max: 1, label: text.parameterLabels.conversion });
    const name = eaten.role === 'resource' ? text.flowNames.consumption : text.flowNames.predation;
    addFlow(model, { name, from: eaten.name, to: { [eater.name]: c }, rate: `${a}*${eaten.name}*${eater.name}` });
  },
});

/** The rate and capacity of a species' logistic growth, which is added if it has none. */
function ensureGrowth(model: Model, species: Compartment, outside?: Point): { r: string; K: string } {
  for (const flow of model.flows) {
    const fills = flow.from === undefined && typeof flow.to === 'string' && sameName(flow.to, species.name);
    const found = fills ? recogniseLaw(model, flow) : undefined;
    if (found?.law !== logistic) continue;
    const [r, K] = ['r', 'K'].map((slot) => {
      const bound = found.bindings.get(slot)!;
      return bound.type === 'number' ? String(bound.value) : canonicalName((bound as { name: string }).name);
    });
    return { r: r!, K: K! };
  }
  return addGrowth(model, species, outside);
}

function addGrowth(model: Model, species: Compartment, outside?: Point): { r: string; K: string } {
  const { name } = species;
  const suffix = suffixOf(species);
  const { growth, capacity } = text.parameterLabels;
  const r = addParameter(model, { name: `r${suffix}`, value: 0.3, label: labelFor(growth, species), perTime: true });
  const value = model.compartments.find(({ role }) => role === 'species')?.name === name ? 1000 : 800;
  const K = addParameter(model, { name: `K${suffix}`, value, min: 100, max: 2000, label: labelFor(capacity, species) });
  addFlow(model, { name: text.flowNames.growth + suffix, to: name, rate: `${r}*${name}*(1 - ${name}/${K})`, outside });
  return { r, K };
}

/** For two blocks that have no flows yet, where their loose ends go: across the line that joins them. */
function looseEndsAcross(model: Model, one: Compartment, other: Compartment): Point[] {
  const isWired = model.flows
    .flatMap(compartmentsOf)
    .some((name) => sameName(name, one.name) || sameName(name, other.name));
  if (isWired || !one.position || !other.position) return [];
  const { x, y } = subtract(other.position, one.position);
  return [-1, 1].map((way) => (Math.abs(x) > Math.abs(y) ? { x: 0, y: 180 * way } : { x: 240 * way, y: 0 }));
}

/** Each species grows logistically, and the other takes from its capacity or adds to it. */
const interaction = (kind: 'competition' | 'help', one: Compartment, other: Compartment): Choice => ({
  label: kind === 'help' ? text.wires.help : text.wires.compete,
  apply(model) {
    const [before, after] = looseEndsAcross(model, one, other);
    const sides = [
      { self: one, rival: other, value: 0.5 },
      { self: other, rival: one, value: 0.4 },
    ].map((side) => ({ ...side, ...ensureGrowth(model, side.self, before) }));
    for (const { self, rival, value, r, K } of sides) {
      const label = text.parameterLabels.effect(rival.name, self.name);
      const alpha = addParameter(model, { name: `alpha${suffixOf(self)}${suffixOf(rival)}`, value, max: 2, label });
      const end = kind === 'help' ? { to: self.name } : { from: self.name };
      addFlow(model, {
        name: text.flowNames[kind] + suffixOf(self),
        ...end,
        outside: after,
        rate: `${r}*${alpha}*${self.name}*${rival.name}/${K}`,
      });
    }
  },
});

const migration = (from: Compartment, to: Compartment): Choice => ({
  label: text.wires.migrate(from.name, to.name),
  ...perHead({ from, to }, text.flowNames.migration, { name: 'm', value: 0.05, label: text.parameterLabels.migration }),
});

export const ecologyWires: WireRule = ({ from, to }) => {
  if (!from) {
    if (to?.role === 'species') return [{ apply: (model) => void addGrowth(model, to) }];
    return to?.role === 'prey' ? [preyGrowth(to)] : undefined;
  }
  if (!to) return EATERS.includes(from.role) ? [deaths(from)] : undefined;
  if (!EATEN.includes(from.role) || !EATERS.includes(to.role)) return undefined;
  if (from.role === to.role)
    return [
      interaction('competition', from, to),
      interaction('help', from, to),
      predation(from, to),
      migration(from, to),
    ];
  // Drawn from the hunter, the arrow still means that the hunter eats.
  return [from.role === 'predator' ? predation(to, from) : predation(from, to)];
};
