import { Runs } from '../chance/runs.ts';
import type { Task } from '../chance/task.ts';
import { Sets } from '../sweep/sets.ts';
import { Pace, type Pause } from './pace.ts';
import type { Assignment, Delivery, Order } from './protocol.ts';

const taskOf = ({ kind, model, options }: Order): Task<unknown> =>
  kind === 'ensemble' ? new Runs(model, options) : new Sets(model, options);

/** A helper thread's side of the pool. Returns what handles its messages. */
export function assist(deliver: (delivery: Delivery) => void, pause: Pause): (assignment: Assignment) => void {
  const jobs = new Map<number, { task: Task<unknown>; pace: Pace }>();

  async function handle({ job, order, range }: Assignment): Promise<void> {
    if (order) jobs.set(job, { task: taskOf(order), pace: new Pace(pause) });
    const known = jobs.get(job);
    if (!known) return;
    if (range) {
      const part = await known.pace.finish(known.task.compute(...range));
      if (!known.pace.isStopped) deliver({ job, part });
    } else {
      known.pace.isStopped = true;
      jobs.delete(job);
    }
  }
  return (assignment) =>
    void handle(assignment).catch((fault: unknown) => deliver({ job: assignment.job, crash: String(fault) }));
}
