import type { ReactNode } from 'react';

/** An entry of a legend: a sample of a line, drawn by the same class as the line itself. */
export function Key({ className, children }: { className: string; children: ReactNode }) {
  return (
    <span className="line-key">
      <svg width={24} height={10} aria-hidden>
        <path className={className} d={className === 'oscillation' ? 'M1 1H23V9H1Z' : 'M1 5H23'} />
      </svg>
      {children}
    </span>
  );
}
