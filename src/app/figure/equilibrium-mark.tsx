import type { CSSProperties } from 'react';
import type { Equilibrium } from '../../analysis/equilibria.ts';

export type MarkKind = Equilibrium['stability'] | 'saddle';

export const kindOfMark = ({ stability, type }: Pick<Equilibrium, 'stability' | 'type'>): MarkKind =>
  type === 'saddle' ? 'saddle' : stability;

/** Filled if stable, hollow if unstable, quartered for a saddle, and with a dot if neutral. */
export function MarkShape({ kind, label, style }: { kind: MarkKind; label?: string; style?: CSSProperties }) {
  return (
    <svg
      className="equilibrium-mark"
      width="12"
      height="12"
      viewBox="-6 -6 12 12"
      style={style}
      {...(label ? { role: 'img' } : { 'aria-hidden': true })}
    >
      {label && <title>{label}</title>}
      <circle r="5.2" className={kind === 'stable' ? 'solid' : undefined} />
      {kind === 'saddle' && <path className="solid" stroke="none" d="M0,0V-5A5,5 0 0 1 5,0H-5A5,5 0 0 0 0,5Z" />}
      {kind === 'neutral' && <circle r="1" className="solid" />}
    </svg>
  );
}
