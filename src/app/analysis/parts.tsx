import type { ReactNode } from 'react';
import { Maths } from '../../../nodes/maths.tsx';
import { type Markup, row, sign, symbol } from '../../formula/markup.ts';
import { formatNumber } from '../../messages/numbers.ts';

export const DIGITS = 4;

export const shown = (value: number): string => formatNumber(value, DIGITS);

export const numeral = (value: number): Markup => ({ tag: 'mn', text: shown(value) });

export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

export function StateLine({ state }: { state: Record<string, number> }) {
  return (
    <span className="analysis-state">
      {Object.entries(state).map(([name, value]) => (
        <span key={name} data-empty={value === 0 || undefined}>
          <Maths markup={symbol(name)} /> = {shown(value)}
        </span>
      ))}
    </span>
  );
}

export function Total({ weights, value }: { weights: Record<string, number>; value: number }) {
  const terms = Object.entries(weights).flatMap(([name, weight], i) => [
    ...(i > 0 ? [sign(weight < 0 ? '−' : '+')] : []),
    ...(Math.abs(weight) === 1 ? [] : [numeral(Math.abs(weight))]),
    symbol(name),
  ]);
  return (
    <p className="analysis-wide">
      <Maths markup={row(...terms, sign('='), numeral(value))} />
    </p>
  );
}
