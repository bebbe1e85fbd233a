import type { Diagnostic } from '../model/diagnostics/diagnostic.ts';
import type { Model } from '../model/model.ts';
import type { TASKS } from './tasks.ts';

export type TaskName = keyof typeof TASKS;

export type OptionsOf<Name extends TaskName> = Omit<Parameters<(typeof TASKS)[Name]>[1], 'set'>;

type Outcome<T> = T extends Generator<infer Partial, infer Whole> ? Exclude<Partial, void> | Whole : T;
export type ValueOf<Name extends TaskName> = Outcome<ReturnType<(typeof TASKS)[Name]>>;

export interface TaskRequest {
  id: number;
  name: TaskName;
  model: Model;
  options: object;
}

export interface TaskReport {
  lane: string;
  id: number;
  finished: boolean;
  value?: unknown;
  /** Why it was refused. */
  diagnostics: readonly Diagnostic[];
}
