import { diagnose } from '../model/diagnostics/diagnostic.ts';
import { ModelError } from '../model/diagnostics/error.ts';
import type { Assignment, Delivery, Spawn, Thread } from './protocol.ts';

/** The lead's end of a helper thread, which is started when first needed and again after a crash. */
export class Helper {
  private thread?: Thread;
  private readonly waiting = new Map<number, (delivery: Delivery) => void>();

  constructor(private readonly spawn: Spawn) {}

  /** Resolves to the part, or to undefined if the job is dropped first. */
  compute(assignment: Assignment): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiting.set(assignment.job, (delivery) => {
        this.waiting.delete(assignment.job);
        if ('part' in delivery) resolve(delivery.part);
        else reject(new ModelError(diagnose('workerFailed', { reason: delivery.crash })));
      });
      this.thread ??= this.spawn(
        (delivery) => this.waiting.get(delivery.job)?.(delivery),
        (crash) => {
          this.end();
          for (const [job, answer] of this.waiting) answer({ job, crash });
        },
      );
      this.thread.post(assignment);
    });
  }

  drop(job: number): void {
    this.thread?.post({ job });
    this.waiting.get(job)?.({ job, part: undefined });
  }

  end(): void {
    this.thread?.end();
    this.thread = undefined;
  }
}
