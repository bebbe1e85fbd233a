import type { Step } from '../integrate/step.ts';

/** In shares of `rtol`: the most that solver error moves a state in a step. */
const NOISE = 100;
/** As a share of the state's mean speed so far. */
const SLOW = 1e-3;

/**
 * Whether these states have come to rest, so that only solver error moves them in this step. A level that they
 * cross then may be one that they only approach.
 */
export function haveComeToRest(
  states: readonly number[],
  step: Step,
  origin: { start: number; initial: Float64Array; rtol: number },
): boolean {
  const { start, initial, rtol } = origin;
  const moving = states.filter((i) => step.chord[i] !== 0 || step.curvature(i) !== 0);
  const isResting = (i: number): boolean => {
    const y = step.y0[i]!;
    const moved = Math.abs(step.chord[i]!);
    return moved <= NOISE * rtol * Math.abs(y) && moved * (step.t0 - start) < SLOW * step.h * Math.abs(y - initial[i]!);
  };
  return moving.length > 0 && moving.every(isResting);
}
