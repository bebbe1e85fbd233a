import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

export const Labelled = ({ label, children }: { label: string; children: ReactNode }) => (
  <label className="labelled">
    <span>{label}</span>
    {children}
  </label>
);

export const Checkbox = ({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}) => (
  <label className="checkbox">
    <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
    {label}
  </label>
);

export const IconButton = ({
  icon: Icon,
  label,
  ...button
}: { icon: LucideIcon; label: string } & ComponentProps<'button'>) => (
  <button type="button" className="icon-button" aria-label={label} title={label} {...button}>
    <Icon size={16} aria-hidden />
  </button>
);
