import type { Term } from '../compile/compile.ts';
import { explain } from '../compile/explain.ts';
import type { Tape } from '../compile/tape/tape.ts';
import { diagnose, type Diagnostic } from '../model/diagnostics/diagnostic.ts';

/** Keeps the first diagnostic of each kind about each element. */
export class Findings {
  private readonly first = new Map<string, Diagnostic>();

  /** Tells whether it is new. `key` is the diagnostic to tell it by, where it rewords one. */
  add(diagnostic: Diagnostic, { problem, element } = diagnostic): boolean {
    const key = `${problem} ${element?.list} ${element?.index}`;
    return !this.first.has(key) && !!this.first.set(key, diagnostic);
  }

  get all(): Diagnostic[] {
    return [...this.first.values()];
  }
}

/** Why a term has no finite value among these slots. */
export function lostValue(
  tape: Tape,
  values: Float64Array,
  term: Term,
  problem: 'notANumber' | 'columnNotANumber' = 'notANumber',
): Diagnostic {
  const { element, why } = explain(tape, values, term);
  return diagnose(problem, { time: values[tape.time]!, ...why }, { element });
}
