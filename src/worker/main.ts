import { Job } from './job.ts';
import { serveLanes } from './lanes.ts';
import type { RunRequest } from './protocol.ts';

serveLanes((lane, request: RunRequest) => {
  const job = new Job(lane, request);
  return {
    get finished() {
      return job.ending !== undefined;
    },
    advance: () => job.advance(),
    report() {
      const piece = job.takePiece();
      const arrays = [piece.time, ...piece.columns, ...(piece.profiles ?? [])];
      postMessage(piece, { transfer: arrays.map((values) => values.buffer) });
    },
  };
});
