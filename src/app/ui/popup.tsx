import { Popover } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface PopupProps {
  /** The button that opens it. */
  trigger: ReactElement;
  label: string;
  align?: 'start' | 'center' | 'end';
  side?: 'right';
  className?: string;
  children: ReactNode;
  open?: boolean;
  onOpenChange?(open: boolean): void;
}

/** A small card of controls beside its button. */
export function Popup({ trigger, label, align = 'end', side, className = '', children, ...root }: PopupProps) {
  return (
    <Popover.Root {...root}>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className={`card popup ${className}`}
          aria-label={label}
          align={align}
          side={side}
          sideOffset={6}
          collisionPadding={8}
          // The focus goes back to the button only if nothing else has taken it, as a new note does.
          onCloseAutoFocus={(event) => document.activeElement !== document.body && event.preventDefault()}
          // A field that is removed never hears that it lost the focus, and would drop what was typed.
          onPointerDownOutside={() => document.querySelector<HTMLElement>('.popup :focus')?.blur()}
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
