import { createElement, memo, type ReactNode } from 'react';
import type { Markup } from '../src/formula/markup.ts';
import { useHost } from './host.ts';

function Quantity({ name, tag, children }: { name: string; tag: string; children: ReactNode[] }) {
  const colour = useHost().useColour(name);
  return createElement(tag, { 'data-colour': colour }, ...children);
}

function elementOf(markup: Markup): ReactNode {
  if ('text' in markup) {
    const { tag, text, upright, fixed } = markup;
    return createElement(
      tag,
      { className: upright ? 'upright' : undefined, stretchy: fixed ? 'false' : undefined },
      text,
    );
  }
  const children = markup.children.map(elementOf);
  if (markup.quantity === undefined) return createElement(markup.tag, null, ...children);
  return (
    <Quantity name={markup.quantity} tag={markup.tag}>
      {children}
    </Quantity>
  );
}

/** Typeset maths, with each compartment's symbol in its colour. */
export const Maths = memo(function Maths({ markup }: { markup: Markup }) {
  return createElement('math', { displaystyle: 'true' }, elementOf(markup));
});
