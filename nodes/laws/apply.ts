import { ensurePopulation, isEpidemicClass, populationOf } from '../../src/edit/population.ts';
import { removeOrphans } from '../../src/edit/remove.ts';
import { mentionedNames } from '../../src/edit/slots.ts';
import { roundUp } from '../../src/edit/values.ts';
import { namesIn, type Expression } from '../../src/formula/expression.ts';
import { replaceNames } from '../../src/formula/mentions.ts';
import { text } from '../../src/messages/index.ts';
import { compartmentsOf, scopeOf } from '../../src/model/elements.ts';
import type { Compartment, Flow, Model } from '../../src/model/model.ts';
import { canonicalName, sameName } from '../../src/model/names.ts';
import { addParameter, type ParameterSeed } from '../parameters.ts';
import type { Law, Sizes } from './law.ts';
import { recogniseLaw, subjectOf, usesSlot } from './recognise.ts';

const USUAL_PACE = 0.1;

export const sumOf = (names: readonly string[]): string => (names.length > 1 ? `(${names.join(' + ')})` : names.join());

const compartmentNamed = (model: Model, name = '') => model.compartments.find((it) => sameName(it.name, name));

/** Whom the flow's own compartment meets: as in its present law, else the infectious, else its other end, else anyone. */
export function partnersOf(model: Model, flow: Flow): string[] {
  const scope = scopeOf(model);
  const present = recogniseLaw(model, flow)?.bindings.get('Y');
  if (present) return [...namesIn(present)].map((name) => scope.get(name)!.name);
  const subject = compartmentNamed(model, subjectOf(flow));
  const infectious = model.compartments.filter(({ role }) => role === 'infectious').map(({ name }) => name);
  if (subject?.role === 'susceptible' && infectious.length) return infectious;
  const others = [
    ...compartmentsOf(flow).slice(1),
    ...model.compartments.filter((it) => it !== subject).map(({ name }) => name),
  ];
  return others.slice(0, 1);
}

function sizesOf(model: Model, flow: Flow, partners: readonly string[]): Sizes {
  const startOf = (compartment?: Compartment) =>
    typeof compartment?.initial === 'number' ? Math.abs(compartment.initial) : 0;
  const N = populationOf(model).reduce((sum, member) => sum + startOf(member), 0) || 100;
  const sizeOf = (name?: string) => {
    const compartment = compartmentNamed(model, name);
    if (!compartment) return Math.abs(model.parameters.find((it) => it.name === name)?.value ?? 0) || 1;
    // Any class of an epidemic may come to hold most of the population.
    return isEpidemicClass(compartment) ? N : startOf(compartment) || N;
  };
  return { X: sizeOf(subjectOf(flow)), Y: sizeOf(partners[0]), N, span: model.time.end - model.time.start };
}

const twoDigits = (value: number) => Number(value.toPrecision(2));

/** Rewrites a flow's rate as a law, keeping its pace and the name of its leading parameter. */
export function applyLaw(model: Model, flow: Flow, chosen: Law, partners = partnersOf(model, flow)): void {
  const present = recogniseLaw(model, flow);
  const law = chosen.variants?.find((variant) => present && [variant, variant.basis].includes(present.law)) ?? chosen;
  const parameterOf = (bound?: Expression) =>
    bound?.type === 'name' ? model.parameters.find(({ name }) => canonicalName(name) === bound.name) : undefined;
  const presentSeeds = present?.law.parameters(1, sizesOf(model, flow, partnersOf(model, flow))) ?? [];
  const [unit] = presentSeeds;
  const bound = unit && present?.bindings.get(unit.name);
  const leader = parameterOf(bound);
  const leadingValue = bound?.type === 'number' ? bound.value : leader?.value;
  const pace = unit && leadingValue && leadingValue > 0 ? leadingValue / unit.value : USUAL_PACE;

  const sameMeaning = ({ name, label }: ParameterSeed) =>
    presentSeeds.some((seed) => seed.name === name && seed.label === label);

  const usedBefore = mentionedNames(model);
  flow.rate = 0;
  const leaderIsFree = leader && !mentionedNames(model).has(canonicalName(leader.name));
  const slots = new Map([['X', subjectOf(flow) ?? '1']]);
  if (usesSlot(law, 'Y'))
    slots.set(
      'Y',
      sumOf(partners) || addParameter(model, { name: 'P', value: 1, label: text.parameterLabels.consumers }),
    );
  if (usesSlot(law, 'N'))
    slots.set('N', ensurePopulation(model, subjectOf(flow) ?? '', text.parameterLabels.population));

  law.parameters(pace, sizesOf(model, flow, partners)).forEach((seed, i) => {
    const value = twoDigits(seed.value);
    // A capacity is a capacity under any law, but the leading parameter may need another scale.
    const kept =
      law === present?.law || (i > 0 && sameMeaning(seed)) ? parameterOf(present?.bindings.get(seed.name)) : undefined;
    const reused =
      kept ?? (i === 0 && leader && (leaderIsFree || twoDigits(leader.value) === value) ? leader : undefined);
    if (reused && !kept && twoDigits(reused.value) !== value) {
      const per = seed.perTime && model.time.unit ? text.parameterLabels.per(model.time.unit) : undefined;
      Object.assign(reused, { value, min: 0, max: roundUp(3 * value), unit: per, original: undefined });
      for (const { set } of model.scenarios ?? []) rescale(set, reused.name, value / leadingValue!);
    }
    slots.set(seed.name, reused?.name ?? addParameter(model, { ...seed, value, min: seed.min && twoDigits(seed.min) }));
  });
  flow.rate = replaceNames(law.template, slots);
  removeOrphans(model, usedBefore);
}

/** A scenario's value for a parameter whose scale has changed. */
function rescale(set: Record<string, number | string>, name: string, factor: number): void {
  const value = set[name];
  if (typeof value === 'number' && Number.isFinite(factor)) set[name] = Number((value * factor).toPrecision(12));
}
