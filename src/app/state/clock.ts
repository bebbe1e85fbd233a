import { create } from 'zustand';
import { kindOf } from '../../edit/kinds.ts';
import type { Model } from '../../model/model.ts';
import { useDocument } from './document.ts';

interface Clock {
  /** Where playback stands, once it has been moved. */
  time?: number;
  /** The time under the pointer, while it is over the plot. */
  hover?: number;
  playing: boolean;
  /** The stretch of time that the plot is zoomed to. */
  zoom?: readonly [start: number, end: number];
}

export const useClock = create<Clock>(() => ({ playing: false }));

export const useCursorTime = (): number | undefined => useClock(({ hover, time }) => hover ?? time);

useDocument.subscribe(({ model, opening }, before) => {
  const spanOf = (it: Model) => `${it.time.start} ${it.time.end} ${kindOf(it)}`;
  if (opening !== before.opening || spanOf(model) !== spanOf(before.model))
    useClock.setState({ time: undefined, hover: undefined, playing: false, zoom: undefined });
});
