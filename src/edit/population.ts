import { mentionsOf } from '../formula/mentions.ts';
import { compartmentsOf, scopeOf } from '../model/elements.ts';
import type { Compartment, Model, NamedFormula, Role } from '../model/model.ts';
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

const keyOf = ({ name }: { name: string }) => canonicalName(name);

/** Adds to `reached` each of `among` that flows join to it. */
function spread(model: Model, reached: Set<string>, among: ReadonlySet<string>): Set<string> {
  const joined = among.size ? model.flows.map((flow) => compartmentsOf(flow).map(canonicalName)) : [];
  for (const member of reached)
    for (const ends of joined) if (ends.includes(member)) for (const end of ends) if (among.has(end)) reached.add(end);
  return reached;
}

/** The epidemic classes and the plain compartments that exchange people with them; without an epidemic, everyone. */
export function populationOf(model: Model): Compartment[] {
  const classes = new Set(model.compartments.filter(isEpidemicClass).map(keyOf));
  if (classes.size === 0) return model.compartments;
  const members = spread(model, classes, new Set(model.compartments.filter(({ role }) => !role).map(keyOf)));
  return model.compartments.filter((compartment) => members.has(keyOf(compartment)));
}

const sumOf = (members: Compartment[]) => members.map((member) => member.name).join(' + ') || 0;
const populationsOf = (model: Model) => model.formulas.filter((formula) => formula.automatic === 'population');

/** Brings automatic populations up to date. Each pasted epidemic counts its own classes, and the first all the rest. */
export function keepPopulation(model: Model): void {
  const [first, ...copies] = populationsOf(model);
  if (!first) return;
  let unclaimed = populationOf(model);

  function count(formula: NamedFormula, members: Compartment[]) {
    const counted = new Set(mentionsOf(formula.formula));
    if (counted.size !== members.length || !members.every((member) => counted.has(keyOf(member))))
      formula.formula = sumOf(members);
  }

  for (const copy of copies) {
    const users = model.flows.filter(({ rate }) => mentionsOf(rate).includes(keyOf(copy)));
    const own = spread(model, new Set(users.flatMap(compartmentsOf).map(canonicalName)), new Set(unclaimed.map(keyOf)));
    count(
      copy,
      unclaimed.filter((member) => own.has(keyOf(member))),
    );
    unclaimed = unclaimed.filter((member) => !own.has(keyOf(member)));
  }
  count(first, unclaimed);
}

/** The name of the population that `member` belongs to, which is added if the model has none. */
export function ensurePopulation(model: Model, member: string, label: string): string {
  const populations = populationsOf(model);
  const automatic =
    populations.find(({ formula }) => mentionsOf(formula).includes(canonicalName(member))) ?? populations[0];
  if (automatic) return automatic.name;
  const declared = scopeOf(model).get('N');
  if (declared?.list === 'formulas' || declared?.list === 'parameters') return declared.name;
  const name = freshName(model, declared ? 'N_total' : 'N');
  model.formulas.push({ name, formula: sumOf(populationOf(model)), automatic: 'population', label });
  return name;
}
