import { valuesOf } from '../edit/essence.ts';
import { ModelError } from '../model/diagnostics/error.ts';
import type { Model } from '../model/model.ts';
import { alreadyCompiled } from './job.ts';
import { serveLanes } from './lanes.ts';
import type { TaskReport, TaskRequest } from './task-protocol.ts';
import { TASKS } from './tasks.ts';

const isGenerator = (value: unknown): value is Generator =>
  Object.prototype.toString.call(value) === '[object Generator]';

function* stepsOf({ name, model, options }: TaskRequest): Generator {
  const task = TASKS[name] as (model: Model, options: object) => unknown;
  const outcome = task(alreadyCompiled(model), { ...options, set: valuesOf(model) });
  return isGenerator(outcome) ? yield* outcome : outcome;
}

serveLanes((lane, request: TaskRequest) => {
  const steps = stepsOf(request);
  const latest: TaskReport = { lane, id: request.id, finished: false, diagnostics: [] };
  return {
    get finished() {
      return latest.finished;
    },
    advance() {
      try {
        const { done = false, value } = steps.next();
        Object.assign(latest, { finished: done, value: done ? value : (value ?? latest.value) });
      } catch (fault) {
        if (!(fault instanceof ModelError)) throw fault;
        Object.assign(latest, { finished: true, value: undefined, diagnostics: fault.diagnostics });
      }
    },
    report() {
      if (latest.finished || latest.value !== undefined) postMessage(latest, {});
      latest.value = undefined;
    },
  };
});
