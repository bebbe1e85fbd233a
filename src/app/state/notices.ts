import { create } from 'zustand';
import { useDocument } from './document.ts';

export interface Notice {
  message: string;
  tone?: 'trouble';
  actions?: { label: string; run(): void }[];
  /** Stays through edits, until it is closed. Any other goes with the next edit, which may make it untrue. */
  lasting?: boolean;
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

const keep = (stays: (notice: Notice) => unknown) => {
  const { notices } = useNotices.getState();
  if (!notices.every(stays)) useNotices.setState({ notices: notices.filter(stays) });
};

export function notify(notice: Notice): void {
  keep((other) => other.lasting && other.message !== notice.message);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
}

export const dismiss = (notice: Notice): void => keep((other) => other !== notice);

useDocument.subscribe(({ model }, before) => model !== before.model && keep((notice) => notice.lasting));
