import { Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { text } from '../../messages/index.ts';
import { notify, useNotices } from '../state/notices.ts';
import { useSaving, writesFinished } from '../storage/autosave.ts';
import { openNew, openStored } from '../storage/open.ts';
import { deleteStored, listStored, writeStored, type Stored } from '../storage/shelf.ts';
import { IconButton } from '../ui/form.tsx';

const WHEN = new Intl.DateTimeFormat(text.locale, { dateStyle: 'medium', timeStyle: 'short' });

async function remove(id: string, stored: Stored, title: string): Promise<void> {
  await writesFinished();
  if (id === useSaving.getState().id) openNew();
  await deleteStored(id);
  const undo = { label: text.actions.undo, run: () => void writeStored(id, stored) };
  notify({ message: text.library.removed(title), actions: [undo], lasting: true });
}

export function YourModels({ close }: { close(): void }) {
  const [models, setModels] = useState<[string, Stored][]>();
  const openId = useSaving((saving) => saving.id);
  // Deleting brings a notice and undoing takes it away, so the list is read again with each.
  const notices = useNotices((state) => state.notices);
  useEffect(() => void writesFinished().then(listStored).then(setModels), [notices]);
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
            <IconButton icon={Trash2} label={text.library.remove(title)} onClick={() => remove(id, stored, title)} />
          </li>
        );
      })}
    </ul>
  );
}
