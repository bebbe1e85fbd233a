import { useId } from 'react';
import type { Example } from './examples.ts';
import { Thumbnail } from './thumbnail.tsx';

/** Keeps a formula on one line. */
const unbroken = (words: string) => words.replace(/ ([+−=<>≥]) /g, '\u00a0$1\u00a0');

function Card({ example, open }: { example: Example; open(): void }) {
  const id = useId();
  const { title, description = '' } = example.model;
  return (
    <button
      type="button"
      className="example"
      data-preset={example.id}
      aria-labelledby={`${id}title`}
      aria-describedby={`${id}about`}
      onClick={open}
    >
      <Thumbnail example={example} />
      <strong id={`${id}title`}>{title}</strong>
      <span id={`${id}about`} className="muted">
        {unbroken(description)}
      </span>
    </button>
  );
}

export function Cards({
  heading,
  examples,
  open,
}: {
  heading: string;
  examples: Example[];
  open(example: Example): void;
}) {
  if (examples.length === 0) return null;
  return (
    <section aria-label={heading}>
      <h3>{heading}</h3>
      <ul>
        {examples.map((example) => (
          <li key={example.id}>
            <Card example={example} open={() => open(example)} />
          </li>
        ))}
      </ul>
    </section>
  );
}
