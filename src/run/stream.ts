import type { Model } from '../model/model.ts';
import type { Chunk } from './rows.ts';
import { Run, type RunEnd, type StreamOptions } from './run.ts';

export type { Firing } from './events.ts';
export type { RunOptions } from './options.ts';
export type { Statistics } from '../integrate/solver.ts';
export type { Chunk, RunEnd, StreamOptions };

/**
 * Runs a model, yielding after every few milliseconds' worth of work, with or without rows. A fault in the model
 * or the options throws a `ModelError` at once; a failure midway ends the stream with an error in its diagnostics.
 */
export function streamRun(model: Model, options: StreamOptions = {}): Generator<Chunk, RunEnd> {
  return new Run(model, options).chunks();
}
