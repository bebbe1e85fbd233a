import type { NodeProps } from '@xyflow/react';
import { Flag } from 'lucide-react';
import { freshName } from '../../src/edit/naming.ts';
import { roundUp } from '../../src/edit/values.ts';
import { mentionsOf } from '../../src/formula/mentions.ts';
import { text } from '../../src/messages/index.ts';
import { sharesOf } from '../../src/model/elements.ts';
import type { Model, ModelEvent } from '../../src/model/model.ts';
import { canonicalName, sameName, nameInWords } from '../../src/model/names.ts';
import type { BlockKind, BlockNode } from './kind.ts';
import { Pill } from './pill.tsx';

/** The parameter in an infection's rate, if there is one. */
function transmissionOf(model: Model): string | undefined {
  const has = (roles: string[], name: string) =>
    model.compartments.some((it) => sameName(it.name, name) && roles.includes(it.role ?? ''));
  const infections = model.flows.filter(
    ({ from, to }) =>
      sharesOf(from).some((share) => has(['susceptible'], share.compartment)) &&
      sharesOf(to).some((share) => has(['exposed', 'infectious'], share.compartment)),
  );
  const mentioned = infections.flatMap(({ rate }) => mentionsOf(rate));
  return model.parameters.find(({ name }) => mentioned.includes(canonicalName(name)))?.name;
}

/** A lockdown in an epidemic, and elsewhere a harvest: something that shows on the plot before anything is typed. */
function firstGuess(model: Model): Pick<ModelEvent, 'name' | 'set'> {
  const beta = transmissionOf(model);
  if (beta) return { name: text.eventNames.lockdown, set: { [beta]: `${beta}/3` } };
  const target = model.compartments[0]?.name;
  return target
    ? { name: text.eventNames.harvest, set: { [target]: `${target}/2` } }
    : { name: text.eventNames.event, set: {} };
}

export const event: BlockKind = {
  id: 'event',
  symbol: <Flag size={15} strokeWidth={1.6} />,
  opensInspector: true,
  add(model, position) {
    const { start, end } = model.time;
    const events = (model.events ??= []);
    const { name, set } = firstGuess(model);
    const step = roundUp((end - start) / 50);
    const wait = Number(
      (step * Math.round(((end - start) * Math.min(0.9, 0.15 + 0.25 * events.length)) / step)).toPrecision(12),
    );
    const at = start + (model.time.kind === 'discrete' ? Math.round(wait) : wait);
    return { list: 'events', index: events.push({ name: freshName(model, name), at, set, position }) - 1 };
  },
};

export function EventBlock({ id, data: { drawn, element } }: NodeProps<BlockNode<'events'>>) {
  return (
    <Pill id={id} drawn={drawn}>
      <Flag size={15} aria-hidden />
      <span className="clipped">{element.label || nameInWords(element.name)}</span>
    </Pill>
  );
}
