import { ChevronDown, FilePlus, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { PRESETS, type Topic } from '../../../presets/index.ts';
import { text } from '../../messages/index.ts';
import { modelFromJson } from '../../model/read.ts';
import { notify } from '../state/notices.ts';
import { useSaving, writesFinished } from '../storage/autosave.ts';
import { openNew, openPreset, openStored } from '../storage/open.ts';
import { deleteStored, listStored, writeStored, type Stored } from '../storage/shelf.ts';
import { IconButton } from '../ui/form.tsx';
import { Popup } from '../ui/popup.tsx';

const WHEN = new Intl.DateTimeFormat(text.locale, { dateStyle: 'medium', timeStyle: 'short' });

async function remove(id: string, stored: Stored, title: string): Promise<void> {
  await writesFinished();
  if (id === useSaving.getState().id) openNew();
  await deleteStored(id);
  const undo = { label: text.actions.undo, run: () => void writeStored(id, stored) };
  notify({ message: text.library.removed(title), actions: [undo], lasting: true });
}

function YourModels({ close }: { close(): void }) {
  const [models, setModels] = useState<[string, Stored][]>();
  const openId = useSaving((saving) => saving.id);
  const refresh = () => writesFinished().then(listStored).then(setModels);
  useEffect(() => void refresh(), []);
  if (models?.length === 0) return <p className="muted">{text.library.none}</p>;
  return (
    <ul aria-label={text.library.yours}>
      {models?.map(([id, stored]) => {
        const title = stored.title || text.library.unreadable;
        const open = () => {
          close();
          void openStored(id);
        };
        return (
          <li key={id} className="row">
            <button type="button" className="menu-item" aria-current={id === openId} onClick={open}>
              <span className="two-lines">
                <span className="clipped">{title}</span>
                <small>
                  {id === openId ? text.library.current : stored.updated > 0 && WHEN.format(stored.updated)}
                </small>
              </span>
            </button>
            <IconButton
              icon={Trash2}
              label={text.library.remove(title)}
              onClick={() => remove(id, stored, title).then(refresh)}
            />
          </li>
        );
      })}
    </ul>
  );
}

function Examples({ close }: { close(): void }) {
  return (Object.keys(text.topics) as Topic[]).map((topic) => (
    <div key={topic} role="group" aria-label={text.topics[topic]}>
      <h3 className="menu-heading">{text.topics[topic]}</h3>
      {PRESETS.filter((preset) => preset.topic === topic).map((preset) => {
        const { id, file } = preset;
        const { title, description } = modelFromJson(file);
        const open = () => {
          close();
          openPreset(preset);
        };
        return (
          <button key={id} type="button" className="menu-item" title={description} onClick={open}>
            {title}
          </button>
        );
      })}
    </div>
  ));
}

export function ModelsMenu() {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  const trigger = (
    <button type="button" className="button outlined">
      {text.library.menu}
      <ChevronDown size={13} aria-hidden />
    </button>
  );
  return (
    <Popup
      label={text.library.menu}
      className="models"
      align="start"
      trigger={trigger}
      open={open}
      onOpenChange={setOpen}
    >
      <div>
        <button
          type="button"
          className="button outlined"
          onClick={() => {
            close();
            openNew();
          }}
        >
          <FilePlus size={15} aria-hidden />
          {text.actions.newModel}
        </button>
        <h2>{text.library.yours}</h2>
        <YourModels close={close} />
      </div>
      <div>
        <h2>{text.library.examples}</h2>
        <Examples close={close} />
      </div>
    </Popup>
  );
}
