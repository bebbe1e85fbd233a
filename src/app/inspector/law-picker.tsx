import { useMemo } from 'react';
import { applyLaw, partnersOf } from '../../../nodes/laws/apply.ts';
import { LAWS } from '../../../nodes/laws/index.ts';
import type { Law } from '../../../nodes/laws/law.ts';
import { recogniseLaw, subjectOf, usesSlot } from '../../../nodes/laws/recognise.ts';
import { pathData } from '../../diagram/geometry.ts';
import { plainSymbol } from '../../formula/markup.ts';
import { text } from '../../messages/index.ts';
import { sharesOf } from '../../model/elements.ts';
import { sameName } from '../../model/names.ts';
import { selectStructure } from '../state/derived.ts';
import { edit, useModel } from '../state/document.ts';
import { Labelled } from '../ui/form.tsx';
import { Menu, MenuChoice, MenuChoices } from '../ui/menu.tsx';

const SAMPLES = 36;

function useLaw(index: number) {
  const model = useModel(selectStructure);
  return useMemo(() => {
    const flow = model.flows[index]!;
    return {
      model,
      law: recogniseLaw(model, flow)?.law,
      subject: subjectOf(flow) ?? '',
      partners: partnersOf(model, flow),
    };
  }, [model, index]);
}

const switchLaw = (index: number, law: Law, partners?: string[]) =>
  edit((model) => applyLaw(model, model.flows[index]!, law, partners));

function LawCurve({ law, axis }: { law?: Law; axis?: string }) {
  const points = Array.from({ length: SAMPLES + 1 }, (_, i) => ({
    x: 2 + (40 * i) / SAMPLES,
    y: 25 - 22 * (law?.curve(i / SAMPLES) ?? 0),
  }));
  return (
    <svg className="law-curve" width="76" height="28" aria-hidden>
      <path className="axes" d="M2,1V25H44" />
      {law ? (
        <path className="curve" d={pathData(points)} />
      ) : (
        <text x="18" y="19">
          ƒ
        </text>
      )}
      <text x="47" y="27">
        {axis && axis.length <= 4 ? axis : ''}
      </text>
    </svg>
  );
}

/** The flow's rate law, from a list that draws each. `onOwnFormula` is for those who would rather type. */
export function LawPicker({ index, onOwnFormula }: { index: number; onOwnFormula(): void }) {
  const { law: present, subject, partners } = useLaw(index);
  const symbols: Record<string, string> = { X: plainSymbol(subject), Y: plainSymbol(partners[0] ?? 'P') };
  const pick = (id: string) => {
    const law = LAWS.find((candidate) => candidate.id === id);
    // The menu hands the focus back to its button as it closes.
    if (!law) setTimeout(onOwnFormula, 30);
    else if (law.id !== present?.id) switchLaw(index, law);
  };
  const chosen = present?.id ?? 'formula';
  return (
    <Menu
      className="outlined"
      title={text.laws[chosen].name}
      label={`${text.inspector.law}: ${text.laws[chosen].name}`}
    >
      <MenuChoices className="laws" value={chosen} onValueChange={pick}>
        {[...LAWS, undefined].map((law) => {
          const id = law?.id ?? 'formula';
          return (
            <MenuChoice key={id} value={id} textValue={text.laws[id].name}>
              <LawCurve
                law={law}
                axis={law?.axis === 'age' ? text.kernel.axis : law?.axis.replace(/[XY]/g, (slot) => symbols[slot]!)}
              />
              <span className="two-lines">
                {text.laws[id].name}
                <small>{text.laws[id].about}</small>
              </span>
            </MenuChoice>
          );
        })}
      </MenuChoices>
    </Menu>
  );
}

/** For a law about meetings, whom they are with. */
export function PartnerPicker({ index }: { index: number }) {
  const { model, law, subject, partners } = useLaw(index);
  if (!law || !usesSlot(law, 'Y')) return null;
  const present = partners.join(' + ');
  const names = new Set([
    present,
    ...model.compartments.map(({ name }) => name).filter((name) => !sameName(name, subject)),
  ]);
  return (
    <Labelled label={text.inspector.partner}>
      <select value={present} onChange={(event) => switchLaw(index, law, [event.target.value])}>
        {[...names].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </Labelled>
  );
}

/** A flow that needs to meet the empty compartment that it fills can never begin. */
export function EmptyPartnerNote({ index }: { index: number }) {
  const { law, partners } = useLaw(index);
  const [partner = ''] = partners;
  const stuck = useModel(({ compartments, flows }) => {
    const feeders = flows.filter(({ to }) => sharesOf(to).some((share) => sameName(share.compartment, partner)));
    return (
      feeders.length === 1 &&
      feeders[0] === flows[index] &&
      compartments.find(({ name }) => name === partner)?.initial === 0
    );
  });
  if (!law || !usesSlot(law, 'Y') || partners.length > 1 || !stuck) return null;
  return (
    <p className="formula-note" data-severity="warning">
      {text.inspector.emptyPartner(partner)}
    </p>
  );
}
