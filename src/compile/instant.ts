/** Times closer together than this differ only by rounding, as 0.1*3 and 0.3 do, and are the same instant. */
export const instant = (t: number, start: number): number =>
  16 * Number.EPSILON * Math.max(Math.abs(t), Math.abs(start));

/** Whether a number of steps is whole but for rounding. */
export const isWhole = (steps: number): boolean => Math.abs(steps - Math.round(steps)) <= 1e-9;
