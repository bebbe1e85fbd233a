import type { Place } from '../../model/diagnostics/diagnostic.ts';
import { Field } from '../field.ts';
import type { Path } from '../system.ts';
import { isSwitch, ON_TIME } from '../tape/tape.ts';
import { Locks } from './locks.ts';

/** A switch this near the end of a step, as a share of it, is on the grid but for rounding. */
const ON_GRID = 1e-6;

export type PulseFinder = (from: number, to: number) => Place | undefined;

/** A step for formulas that depend on time alone. */
export const timePath = (t0: number, t1: number) =>
  ({ t0, t1, valueAt: () => 0, changesByMoreThan: () => false, stateAt() {}, enclose() {} }) satisfies Path;

/** For a method that takes no notice of switches: finds a formula that switches twice in time within one step. */
export function pulseFinder({ cone, programs, frame, slack }: Field): PulseFinder | undefined {
  const switches = cone.filter((instruction) => isSwitch(instruction) && instruction.varies === ON_TIME);
  const roots = switches.map(({ slot }) => slot);
  const locks = Locks.of(new Field(programs, roots, frame.values, slack));
  if (!locks) return undefined;
  const path = timePath(0, 0);
  let isLocked = false;

  return (from, to) => {
    isLocked ||= locks.lock(from, slack);
    const near = ON_GRID * (to - from);
    let switched: Map<Place | undefined, number> | undefined;
    let count = 0;
    path.t0 = from;
    path.t1 = to;
    for (let t; (t = locks.firstChange(path)) !== undefined; path.t0 = t) {
      locks.lock(t, slack);
      const place = locks.lastChanged?.owner;
      if (++count > 4 * switches.length) return place;
      if (t - from < near || to - t < near) continue;
      switched ??= new Map();
      if (t - (switched.get(place) ?? t) > near) return place;
      if (!switched.has(place)) switched.set(place, t);
    }
    return undefined;
  };
}
