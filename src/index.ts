import { compileModel } from './compile/compile.ts';
import type { Model } from './model/model.ts';
import { parseModelFile } from './model/read.ts';

export type { Diagnostic } from './model/diagnostics/diagnostic.ts';
export { ModelError } from './model/diagnostics/error.ts';
export type { Model } from './model/model.ts';
export type { RunOptions } from './run/options.ts';
export { type Simulation, simulate } from './run/simulate.ts';

/** Reads and checks a model. Throws a `ModelError`, which carries `diagnostics`, if it cannot be run. */
export function readModel(text: string): Model {
  const model = parseModelFile(text);
  compileModel(model);
  return model;
}
