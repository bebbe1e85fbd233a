import { create } from 'zustand';
import type { Pair } from '../../analysis/plane/contours.ts';
import { useDocument } from '../state/document.ts';

export interface Choice {
  axes?: string[];
  /** Where the user has clicked to add trajectories. */
  starts: Pair[];
  /** Steps out from the view that fits. */
  zoom: number;
}

export const NO_CHOICE: Choice = { axes: undefined, starts: [], zoom: 0 };

/** Outlives the view, so that a look at another tab loses nothing. */
export const useChoice = create<Choice>(() => NO_CHOICE);

useDocument.subscribe(({ opening }, before) => opening !== before.opening && useChoice.setState(NO_CHOICE));
