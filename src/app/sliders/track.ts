import type { Range } from '../../edit/values.ts';
import { nearestMultiple, roundStep } from '../runs/grid.ts';

const LEAST_STOPS = 100;
const LOG_STOPS = 200;

/** A slider's stops, numbered from 0 to `last`, each at a value that is easy to read. */
export interface Track {
  last: number;
  stopOf(value: number): number;
  valueOf(stop: number): number;
}

export function trackOf({ min, max, log }: Range, whole = false): Track {
  const within = (last: number, inner: (stop: number) => number) => (stop: number) =>
    stop <= 0 ? min : stop >= last ? max : Math.max(min, Math.min(max, inner(stop)));
  if (log && !whole) {
    const span = Math.log(max) - Math.log(min);
    const digits = Math.min(15, Math.max(3, 1 - Math.floor(Math.log10(span / LOG_STOPS))));
    return {
      last: LOG_STOPS,
      stopOf: (value) => (value > min ? Math.round((LOG_STOPS * (Math.log(value) - Math.log(min))) / span) : 0),
      valueOf: within(LOG_STOPS, (stop) => Number((min * Math.exp((span * stop) / LOG_STOPS)).toPrecision(digits))),
    };
  }
  const step = Math.max(Number(whole), roundStep(max / LEAST_STOPS - min / LEAST_STOPS));
  const first = Math.round(min / step);
  const last = Math.round(max / step) - first;
  return {
    last,
    stopOf: (value) => Math.round(value / step) - first,
    valueOf: within(last, (stop) => nearestMultiple((first + stop) * step, step)),
  };
}
