import { Job } from './job.ts';
import { MAIN_LANE, type LaneMessage } from './protocol.ts';

/** How long to work before looking for a newer request. */
const SLICE_MS = 8;
/** A run shorter than this arrives whole, so that curves do not flicker under a slider. */
const BETWEEN_PIECES_MS = 80;

const lanes = new Map<string, { job: Job; lastPosted?: number }>();

// A message to ourselves lets waiting requests in, without the delay that timers have.
const { port1: alarm, port2: bell } = new MessageChannel();
let awake = false;

function wake(): void {
  if (!awake && lanes.size > 0) bell.postMessage(0);
  awake = lanes.size > 0;
}

function work(): void {
  awake = false;
  const lane = lanes.get(MAIN_LANE) ?? lanes.values().next().value;
  if (!lane) return;
  const { job } = lane;
  const started = performance.now();
  lane.lastPosted ??= started;
  while (!job.ending && performance.now() - started < SLICE_MS) job.advance();
  if (job.ending || performance.now() - lane.lastPosted > BETWEEN_PIECES_MS) {
    const piece = job.takePiece();
    postMessage(piece, {
      transfer: [piece.time, ...piece.columns, ...(piece.profiles ?? [])].map((values) => values.buffer),
    });
    lane.lastPosted = performance.now();
  }
  if (job.ending) lanes.delete(job.lane);
  wake();
}

alarm.addEventListener('message', work);
alarm.start();

addEventListener('message', ({ data: { lane, request } }: MessageEvent<LaneMessage>) => {
  if (request) lanes.set(lane, { job: new Job(lane, request) });
  else lanes.delete(lane);
  wake();
});
