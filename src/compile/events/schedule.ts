import { diagnose } from '../../model/diagnostics/diagnostic.ts';
import { ModelError } from '../../model/diagnostics/error.ts';
import { LIMITS } from '../../model/limits.ts';
import type { CompiledEvent } from '../compiled.ts';
import { instant } from '../instant.ts';

interface Entry {
  event: number;
  at: number;
  every: number;
  /** Occurrences gone by. Each time is worked out afresh from it, so repeats do not drift. */
  count: number;
}

const timeOf = ({ at, every, count }: Entry): number => (count === 0 ? at : at + count * every);

/** When the events that have `at` fire. */
export class Schedule {
  /** The time of the next one, or Infinity. */
  next = Infinity;
  private readonly entries: Entry[];

  /** `constants` are a run's slots. Occurrences before `start` are skipped. */
  constructor(
    events: readonly CompiledEvent[],
    constants: Float64Array,
    private readonly start: number,
    end: number,
  ) {
    this.entries = events.flatMap(({ at, every, place }, event) => {
      if (at === undefined) return [];
      const entry = { event, at: constants[at]!, every: every === undefined ? Infinity : constants[every]!, count: 0 };
      const isTooFine = entry.every < 4 * instant(end, Math.min(start, entry.at));
      if (isTooFine || (end - Math.max(start, entry.at)) / entry.every > LIMITS.firings)
        throw new ModelError(
          diagnose('tooManyFirings', { limit: LIMITS.firings }, { element: { ...place, field: 'every' } }),
        );
      const late = start - instant(start, entry.at) - entry.at;
      if (late > 0) entry.count = Math.max(1, Math.ceil(late / entry.every));
      return entry;
    });
    this.findNext();
  }

  /** The indices of the events that are due at `t`, which are then no longer due. */
  take(t: number): number[] {
    const due = this.entries.filter((entry) => timeOf(entry) <= t + instant(t, this.start) + instant(entry.at, 0));
    for (const entry of due) entry.count++;
    if (due.length > 0) this.findNext();
    return due.map(({ event }) => event);
  }

  private findNext(): void {
    this.next = this.entries.reduce((first, entry) => Math.min(first, timeOf(entry)), Infinity);
  }
}
