import { blocksOf, COMPARTMENT_SIZE, freePlace, SPACING } from '../../src/diagram/blocks.ts';
import { freshName } from '../../src/edit/naming.ts';
import { mentionsOf } from '../../src/formula/mentions.ts';
import { text } from '../../src/messages/index.ts';
import { sharesOf } from '../../src/model/elements.ts';
import type { Compartment, Flow, FlowEnd, Model } from '../../src/model/model.ts';
import { sameName } from '../../src/model/names.ts';
import { infectious } from '../blocks/compartment-kinds.ts';
import { deaths, preyGrowth } from './ecology.ts';
import type { Choice } from './wire.ts';

export interface Offer {
  message: string;
  choices: Choice[];
}

const holds = (end: FlowEnd | undefined, { name }: Compartment) =>
  sharesOf(end).some((share) => sameName(share.compartment, name));

/** What a new flow still needs to make the model that its maker probably has in mind. */
export function offerAfter(model: Model, flow: Flow): Offer | undefined {
  const from = model.compartments.find((compartment) => holds(flow.from, compartment));
  const to = model.compartments.find((compartment) => holds(flow.to, compartment));
  if (!from || !to) return undefined;
  if (to.role === 'exposed' && mentionsOf(flow.rate).includes(freshName(model, 'I'))) return offerInfectious(to);
  return typeof flow.to === 'object' && from.role !== 'resource' ? offerCycle(model, from, to) : undefined;
}

function offerInfectious({ position = { x: 0, y: 0 } }: Compartment): Offer {
  const apply = (model: Model) => {
    const wanted = { x: position.x + SPACING.x, y: position.y, ...COMPARTMENT_SIZE };
    infectious.add(
      model,
      freePlace(
        wanted,
        blocksOf(model).map((block) => block.box),
      ),
    );
  };
  return { message: text.wires.infectiousOffer, choices: [{ label: text.wires.addInfectious, apply }] };
}

function offerCycle(model: Model, prey: Compartment, predator: Compartment): Offer | undefined {
  const grows = model.flows.some((flow) => holds(flow.to, prey));
  const dies = model.flows.some((flow) => holds(flow.from, predator) && flow.to === undefined);
  const choices = [
    ...(grows ? [] : [{ ...preyGrowth(prey), label: text.wires.addGrowth }]),
    ...(dies ? [] : [{ ...deaths(predator), label: text.wires.addDeath }]),
  ];
  if (choices.length === 0) return undefined;
  const both = { label: text.wires.addBoth, apply: (draft: Model) => choices.forEach((choice) => choice.apply(draft)) };
  return { message: text.wires.cycleOffer, choices: choices.length > 1 ? [both, ...choices] : choices };
}
