import { FilePlus, Search, X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useRef, useState } from 'react';
import type { Topic } from '../../../presets/index.ts';
import { text } from '../../messages/index.ts';
import { Notices } from '../shell/notices.tsx';
import { openNew, openPreset } from '../storage/open.ts';
import { IconButton } from '../ui/form.tsx';
import { Cards } from './cards.tsx';
import { EXAMPLES, search, type Example } from './examples.ts';
import { YourModels } from './your-models.tsx';

const TOPICS = [...new Set(EXAMPLES.map(({ topic }) => topic))];

const within = (examples: Example[], topic: Topic | undefined) =>
  examples.filter((example) => !topic || example.topic === topic);

export function Gallery({ close, onClosed }: { close(): void; onClosed(): void }) {
  const [query, setQuery] = useState('');
  const [topic, setTopic] = useState<Topic>();
  const field = useRef<HTMLInputElement>(null);
  const found = search(query);
  const shown = within(found, topic);

  function open(example?: Example): void {
    close();
    if (example) openPreset(example);
    else openNew();
  }

  function startSearching(event: Event): void {
    // On a touch screen, the keyboard would cover the cards.
    if (matchMedia('(pointer: coarse)').matches) return;
    event.preventDefault();
    field.current?.focus();
  }

  return (
    <Dialog.Root open onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Overlay className="gallery-backdrop" />
        <Dialog.Content
          className="card gallery"
          aria-describedby={undefined}
          onOpenAutoFocus={startSearching}
          onCloseAutoFocus={onClosed}
        >
          <header>
            <Dialog.Title>{text.library.menu}</Dialog.Title>
            <IconButton icon={X} label={text.app.close} onClick={close} />
          </header>
          <aside>
            <button type="button" className="button outlined" onClick={() => open()}>
              <FilePlus size={15} aria-hidden />
              {text.actions.newModel}
            </button>
            <h3 className="menu-heading">{text.library.examples}</h3>
            <nav aria-label={text.library.topics}>
              {[undefined, ...TOPICS].map((one) => (
                <button
                  key={one ?? ''}
                  type="button"
                  className="menu-item"
                  aria-current={one === topic}
                  onClick={() => setTopic(one)}
                >
                  {one ? text.topics[one] : text.library.all} <small>{within(found, one).length}</small>
                </button>
              ))}
            </nav>
            <h3 className="menu-heading">{text.library.yours}</h3>
            <YourModels close={close} />
          </aside>
          <div role="search">
            <Search size={15} aria-hidden />
            <input
              ref={field}
              type="text"
              aria-label={text.library.search}
              placeholder={text.library.search}
              value={query}
              onChange={({ target }) => {
                setQuery(target.value);
                setTopic(undefined);
              }}
              onKeyDown={({ key }) => key === 'Enter' && query.trim() && shown[0] && open(shown[0])}
            />
            <span className="muted" role="status">
              {query.trim() && text.library.found(shown.length)}
            </span>
          </div>
          {/* The key starts each new list at its top. */}
          <div key={`${topic} ${query}`} className="gallery-cards">
            {TOPICS.map((one) => (
              <Cards key={one} heading={text.topics[one]} examples={within(shown, one)} open={open} />
            ))}
            {shown.length === 0 && <p className="empty">{text.library.noneFound(query.trim())}</p>}
          </div>
          <Notices />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
