import { expect } from 'vitest';
import { ModelError } from '../../src/model/diagnostics/error.ts';
import type { Compartment, Formula, Model } from '../../src/model/model.ts';
import { modelFromJson } from '../../src/model/read.ts';
import type { RunOptions } from '../../src/run/options.ts';
import { simulate } from '../../src/run/simulate.ts';
import { type Chunk, type RunEnd, type StreamOptions, streamRun } from '../../src/run/stream.ts';

interface Extras extends Partial<Pick<Model, 'time' | 'events' | 'tables' | 'space'>> {
  parameters?: Record<string, number>;
  formulas?: Record<string, Formula>;
  signed?: boolean;
  /** More keys for the compartments, by name. */
  keys?: Record<string, Partial<Compartment>>;
}

/** A model in few words. A flow is written `S -> I: rate`, with either end left out, and is named `flow1` and on. */
export function sketch(initials: Record<string, Formula>, flows: string[], extras: Extras = {}): Model {
  const { parameters = {}, formulas = {}, signed, keys, ...rest } = extras;
  return modelFromJson({
    flusso: 1,
    time: { start: 0, end: 10 },
    ...rest,
    compartments: Object.entries(initials).map(([name, initial]) => ({ name, initial, signed, ...keys?.[name] })),
    parameters: Object.entries(parameters).map(([name, value]) => ({ name, value })),
    formulas: Object.entries(formulas).map(([name, formula]) => ({ name, formula })),
    flows: flows.map((text, i) => {
      const [, from, to, rate] = /^(\w*) ?-> ?(\w*): (.*)$/.exec(text)!;
      return { name: `flow${i + 1}`, from: from || undefined, to: to || undefined, rate };
    }),
  });
}

export const SIR = sketch({ S: 999, I: 1, R: 0 }, ['S -> I: beta*S*I/N', 'I -> R: gamma*I'], {
  parameters: { beta: 0.3, gamma: 0.1 },
  formulas: { N: 'S + I + R' },
});

export const ROBERTSON = sketch({ A: 1, B: 0, C: 0 }, ['A -> B: 0.04*A', 'B -> A: 1e4*B*C', 'B -> C: 3e7*B^2']);

/** Relative to the expected value, or absolute where that is zero. */
export function expectNear(got: number | undefined, wanted: number, tolerance = 1e-6): void {
  expect(Math.abs(got! - wanted), `${got} should be ${wanted}`).toBeLessThanOrEqual(
    tolerance * (Math.abs(wanted) || 1),
  );
}

/** Checks the values at the end of a run that has nothing to say. */
export function expectEnd(model: Model, options: RunOptions, wanted: Record<string, number>, tolerance?: number): void {
  const { columns, diagnostics } = simulate(model, { points: 2, columns: Object.keys(wanted), ...options });
  expect(diagnostics).toEqual([]);
  for (const [name, value] of Object.entries(wanted)) expectNear(columns[name]![1], value, tolerance);
}

export function refusalOf(action: () => unknown): ModelError['diagnostics'] {
  try {
    action();
  } catch (fault) {
    if (fault instanceof ModelError) return fault.diagnostics;
    throw fault;
  }
  return [];
}

/** All that `streamRun` yields, joined. */
export function streamed(model: Model, options: StreamOptions): RunEnd & { time: number[]; columns: number[][] } {
  const chunks: Chunk[] = [];
  const stream = streamRun(model, options);
  let next = stream.next();
  for (; !next.done; next = stream.next()) chunks.push(next.value);
  const columns = chunks[0]!.columns.map((_, j) => chunks.flatMap((chunk) => [...chunk.columns[j]!]));
  return { ...next.value, time: chunks.flatMap(({ time }) => [...time]), columns };
}
