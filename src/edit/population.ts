import { mentionsOf } from '../formula/mentions.ts';
import { compartmentsOf, scopeOf } from '../model/elements.ts';
import type { Compartment, Model, Role } from '../model/model.ts';
import { canonicalName } from '../model/names.ts';
import { freshName } from './naming.ts';

const EPIDEMIC_ROLES: readonly (Role | undefined)[] = [
  'susceptible',
  'exposed',
  'infectious',
  'recovered',
  'vaccinated',
];

export const isEpidemicClass = (compartment: Compartment): boolean => EPIDEMIC_ROLES.includes(compartment.role);

/** The epidemic classes and the plain compartments that exchange people with them; without an epidemic, everyone. */
export function populationOf(model: Model): Compartment[] {
  const key = (compartment: Compartment) => canonicalName(compartment.name);
  const members = new Set(model.compartments.filter(isEpidemicClass).map(key));
  if (members.size === 0) return model.compartments;
  const plain = new Set(model.compartments.filter((compartment) => !compartment.role).map(key));
  const joined = plain.size ? model.flows.map((flow) => compartmentsOf(flow).map(canonicalName)) : [];
  for (const member of members)
    for (const ends of joined) if (ends.includes(member)) for (const end of ends) if (plain.has(end)) members.add(end);
  return model.compartments.filter((compartment) => members.has(key(compartment)));
}

const sumOf = (members: Compartment[]) => members.map((member) => member.name).join(' + ') || 0;

/** Brings the automatic population up to date with the classes. */
export function keepPopulation(model: Model): void {
  for (const formula of model.formulas) {
    if (formula.automatic !== 'population') continue;
    const members = populationOf(model);
    const counted = new Set(mentionsOf(formula.formula));
    const current = counted.size === members.length && members.every(({ name }) => counted.has(canonicalName(name)));
    if (!current) formula.formula = sumOf(members);
  }
}

/** The name of the whole population, which is added if the model has none. */
export function ensurePopulation(model: Model, label: string): string {
  const automatic = model.formulas.find((formula) => formula.automatic === 'population');
  if (automatic) return automatic.name;
  const declared = scopeOf(model).get('N');
  if (declared?.list === 'formulas' || declared?.list === 'parameters') return declared.name;
  const name = freshName(model, declared ? 'N_total' : 'N');
  model.formulas.push({ name, formula: sumOf(populationOf(model)), automatic: 'population', label });
  return name;
}
