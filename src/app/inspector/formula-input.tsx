import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent } from 'react';
import { text } from '../../messages/index.ts';
import type { Span } from '../../model/diagnostics/diagnostic.ts';
import { currentModel, endGesture } from '../state/document.ts';
import { completionsAt } from './completions.ts';

interface FormulaInputProps {
  label: string;
  placeholder?: string;
  typed: string;
  onType(typed: string): void;
  fault?: { span?: Span; severity: string };
  describedBy: string;
}

/** The text box of a formula: it completes names, and underlines a fault where it is. */
export function FormulaInput({ label, placeholder, typed, onType, fault, describedBy }: FormulaInputProps) {
  const input = useRef<HTMLInputElement>(null);
  const mirror = useRef<HTMLDivElement>(null);
  const caretToRestore = useRef<number>(undefined);
  const [completing, setCompleting] = useState<{ caret: number; active: number }>();
  const listId = useId();
  const completion = completing && completionsAt(currentModel(), typed, completing.caret);
  const [start, end] = fault?.span ?? [0, fault ? typed.length : 0];
  const followScroll = () => mirror.current?.scrollTo(input.current?.scrollLeft ?? 0, 0);

  useLayoutEffect(() => {
    if (caretToRestore.current !== undefined)
      input.current?.setSelectionRange(caretToRestore.current, caretToRestore.current);
    caretToRestore.current = undefined;
    followScroll();
  });

  function complete(index: number) {
    const { word, options } = completion!;
    const { insert } = options[index]!;
    caretToRestore.current = word.start + insert.length;
    onType(typed.slice(0, word.start) + insert + typed.slice(word.end));
    setCompleting(undefined);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!completion) return event.key === 'Enter' && endGesture();
    const { caret, active } = completing;
    const count = completion.options.length;
    if (event.key === 'ArrowDown') setCompleting({ caret, active: (active + 1) % count });
    else if (event.key === 'ArrowUp') setCompleting({ caret, active: (active + count - 1) % count });
    else if (event.key === 'Enter' || event.key === 'Tab') complete(active);
    else if (event.key === 'Escape') setCompleting(undefined);
    else return setCompleting(undefined);
    event.preventDefault();
  }

  return (
    <div className="formula-input" data-severity={fault?.severity}>
      <div className="mirror" ref={mirror} aria-hidden>
        {typed.slice(0, start)}
        {end > start && <mark>{typed.slice(start, end)}</mark>}
        {typed.slice(end)}
      </div>
      <input
        ref={input}
        type="text"
        role="combobox"
        aria-label={label}
        aria-expanded={completion !== undefined}
        aria-controls={completion && listId}
        aria-activedescendant={completion && `${listId}-${completing.active}`}
        aria-autocomplete="list"
        aria-invalid={fault?.severity === 'error'}
        aria-describedby={describedBy}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        placeholder={placeholder}
        value={typed}
        onChange={({ target }) => {
          onType(target.value);
          setCompleting({ caret: target.selectionStart ?? 0, active: 0 });
        }}
        onKeyDown={onKeyDown}
        onScroll={followScroll}
        onClick={() => setCompleting(undefined)}
        onBlur={() => {
          setCompleting(undefined);
          endGesture();
        }}
      />
      {completion && (
        <div id={listId} role="listbox" aria-label={text.formulaField.completions} className="card menu completions">
          {completion.options.map(({ insert, about }, i) => (
            <div
              key={insert}
              id={`${listId}-${i}`}
              role="option"
              tabIndex={-1}
              aria-selected={i === completing.active}
              className="menu-item"
              onMouseDown={(event) => {
                // The text box keeps the focus.
                event.preventDefault();
                complete(i);
              }}
            >
              <code>{insert}</code>
              <small>{about}</small>
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
