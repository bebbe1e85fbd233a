import { useLayoutEffect, useRef } from 'react';
import { middleOf } from '../../diagram/geometry.ts';
import { text } from '../../messages/index.ts';
import type { ElementRef } from '../../model/elements.ts';
import type { Model } from '../../model/model.ts';
import { ActionButton } from '../actions/controls.tsx';
import { frameOnScreen, toScreen } from '../canvas/viewport.ts';
import { selectDiagram } from '../state/derived.ts';
import { currentModel, edit, endGesture, useModel } from '../state/document.ts';
import { idOf, refOf, useSelection } from '../state/selection.ts';
import { CompartmentCard } from './compartment-card.tsx';
import { EventCard } from './event-card.tsx';
import { TableCard } from './table-card.tsx';
import { FlowCard } from './flow-card.tsx';
import { FormulaCard, ParameterCard } from './quantity-cards.tsx';

function NoteCard({ index, words }: { index: number; words: string }) {
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => void (area.current?.value || area.current?.focus()), []);
  return (
    <header>
      <textarea
        ref={area}
        rows={3}
        aria-label={text.inspector.note}
        placeholder={text.canvas.emptyNote}
        value={words}
        onChange={({ target }) => edit((model) => void (model.notes![index]!.text = target.value), `note ${index}`)}
        onBlur={endGesture}
      />
      <ActionButton id="remove" />
    </header>
  );
}

function cardFor(model: Model, { list, index }: ElementRef) {
  if (!model[list]?.[index]) return undefined;
  if (list === 'compartments') return <CompartmentCard index={index} compartment={model[list][index]!} />;
  if (list === 'flows') return <FlowCard index={index} flow={model[list][index]!} />;
  if (list === 'parameters') return <ParameterCard index={index} parameter={model[list][index]!} />;
  if (list === 'formulas') return <FormulaCard index={index} formula={model[list][index]!} />;
  if (list === 'events') return <EventCard index={index} event={model[list]![index]!} />;
  if (list === 'tables') return <TableCard index={index} table={model[list]![index]!} />;
  return <NoteCard index={index} words={model[list]![index]!.text} />;
}

/** Whether an element is so low in the view that a card at the foot would hide it. */
function isLow(id: string): boolean {
  const { blocks, flows } = selectDiagram(currentModel());
  const flow = flows.find(({ index }) => idOf({ list: 'flows', index }) === id);
  const centre = flow ? middleOf(flow.path) : blocks.find((block) => idOf(block) === id)?.box;
  const { top, height } = frameOnScreen();
  return centre !== undefined && toScreen(centre).y > top + 0.58 * height;
}

/** The card that edits what is selected. */
export function Inspector() {
  const { selected, busy } = useSelection();
  const model = useModel((it) => it);
  const [id] = selected;
  if (id === undefined || busy) return null;
  if (selected.size > 1)
    return (
      <div className="card notice" role="group" aria-label={text.canvas.selected(selected.size)}>
        <p>{text.canvas.selected(selected.size)}</p>
        {(['copy', 'duplicate', 'remove'] as const).map((action) => (
          <ActionButton key={action} id={action} worded className="outlined small" />
        ))}
      </div>
    );
  const ref = refOf(id);
  const element = model[ref.list]?.[ref.index];
  const card = cardFor(model, ref);
  const name = element && 'name' in element ? element.name : text.inspector.note;
  return (
    card && (
      <div
        key={id}
        className="card inspector"
        data-top={isLow(id) || undefined}
        role="group"
        aria-label={text.inspector.label(name)}
      >
        {card}
      </div>
    )
  );
}
