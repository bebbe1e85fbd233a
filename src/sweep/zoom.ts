import type { Summit } from './summits.ts';

const INTERVALS = 64;
/** Bends that differ by less than this share belong to one smooth curve. */
const SMOOTH = 0.1;

export const timesAcross = ({ from, to }: Summit): number[] =>
  Array.from({ length: INTERVALS + 1 }, (_, i) =>
    i === INTERVALS ? to : Math.min(from + ((to - from) * i) / INTERVALS, to),
  );

/** Narrows a summit, given the curve at `timesAcross` it. Once it is settled, `from` and `to` are the same. */
export function zoom(summit: Summit, valueAt: (time: number) => number): Summit {
  const times = timesAcross(summit);
  const values = times.map(valueAt);
  const best = values.reduce((most, value, i) => (value > values[most]! || Number.isNaN(values[most]) ? i : most), 0);
  const [time, value] = [times[best]!, values[best]!];

  const centre = Math.min(Math.max(best, 2), INTERVALS - 2);
  const bendAt = (i: number) => values[i - 1]! - 2 * values[i]! + values[i + 1]!;
  const bend = bendAt(centre);
  const isSmooth = bend < 0 && [centre - 1, centre + 1].every((i) => Math.abs(bendAt(i) - bend) < -SMOOTH * bend);
  if (isSmooth) {
    const slope = (values[centre + 1]! - values[centre - 1]!) / 2;
    const shift = -slope / bend;
    const top = times[centre]! + (shift * (summit.to - summit.from)) / INTERVALS;
    if (top > summit.from && top < summit.to) return settled(top, values[centre]! + (slope * shift) / 2);
  }
  // At an end of the run or at an event, its time is already exact.
  const isAtEdge = summit.time === summit.from || summit.time === summit.to;
  if (isAtEdge && !(value > summit.value)) return settled(summit.time, summit.value);

  // A corner or a jump: close in on it, keeping the highest point seen.
  const highest = value > summit.value || (value === summit.value && time < summit.time) ? { time, value } : summit;
  const from = times.findLast((other) => other < highest.time) ?? highest.time;
  const to = times.find((other) => other > highest.time) ?? highest.time;
  return { time: highest.time, value: highest.value, from, to };
}

const settled = (time: number, value: number): Summit => ({ time, value, from: time, to: time });
