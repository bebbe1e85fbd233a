import type { System } from '../compile/system.ts';
import type { Step } from './step.ts';

export interface Accuracy {
  rtol: number;
  /** Without it, each state is measured against its own size alone. */
  atol?: number;
  /** The states for which zero is a value like any other. */
  signed: readonly boolean[];
}

/** Rounding keeps a step's error from being measured below this. */
const FINEST_RTOL = 1e-14;
/** The floor of a state that starts from zero or passes through it, as a share of the smallest initial value. */
const FLOOR = 1e-22;
/** The floor of a population that has been present: it may come back from any depth. */
const DEEPEST = 1e-290;
const SIZE_WHEN_ALL_ZERO = 1e-30;
/** How many local errors a global error is taken to be. */
const ACCUMULATION = 20;

/** How much error each state may have in a step, and how much it may have gathered. */
export class Tolerance {
  readonly rtol: number;
  /** What each state was allowed in the last step that was measured. */
  readonly scale: Float64Array;
  private readonly floor: number;
  private readonly floors: Float64Array;
  private readonly peaks: Float64Array;
  private readonly noise: Float64Array;
  private readonly gatheredNoise: Float64Array;

  constructor(
    private readonly system: System,
    private readonly accuracy: Accuracy,
    initial: Float64Array,
  ) {
    this.rtol = Math.max(accuracy.rtol, FINEST_RTOL);
    this.peaks = initial.map(Math.abs);
    const smallest = this.peaks.reduce((least, size) => (size > 0 ? Math.min(least, size) : least), Infinity);
    const size = smallest === Infinity ? SIZE_WHEN_ALL_ZERO : smallest;
    this.floor = Math.max(accuracy.atol ?? FLOOR * size, DEEPEST * 1e-20);
    this.floors = initial.map(() => this.floor);
    this.scale = new Float64Array(initial.length);
    this.noise = new Float64Array(initial.length);
    this.gatheredNoise = new Float64Array(initial.length);
    this.record(0, initial);
  }

  /** No step can be more exact than the rates are: flows that cancel leave their rounding behind. */
  measureNoise(t: number, y: Float64Array): void {
    this.system.roundoff(t, y, this.noise);
  }

  /** The largest error as a share of what is allowed; NaN if a state is not finite. */
  measure({ h, y0, y1 }: Step, error: Float64Array, damping?: Float64Array): number {
    const { rtol, floors, noise, scale } = this;
    let worst = 0;
    for (let i = 0; i < error.length; i++) {
      const size = Math.max(Math.abs(y0[i]!), Math.abs(y1[i]!));
      const memory = damping ? h / (1 + h * damping[i]!) : h;
      scale[i] = floors[i]! + rtol * size + memory * noise[i]!;
      worst = Math.max(worst, Math.abs(error[i]!) / scale[i]! + 0 * size);
    }
    return worst;
  }

  /** For a step that cannot be shortened: whether its error is small beside what the states have been. */
  isNegligible(error: Float64Array): boolean {
    const least = 1e-6 * this.peaks.reduce((most, peak) => Math.max(most, peak), 0) || 1;
    return error.every((value, i) => Math.abs(value) <= this.rtol * Math.max(this.peaks[i]!, least));
  }

  /** Takes note of an accepted step. */
  record(h: number, y: Float64Array): void {
    const { rtol, floor, floors, peaks, gatheredNoise } = this;
    const { atol, signed } = this.accuracy;
    for (let i = 0; i < y.length; i++) {
      const peak = (peaks[i] = Math.max(peaks[i]!, Math.abs(y[i]!)));
      if (atol === undefined && !signed[i])
        floors[i] = y[i]! > 0 && rtol * peak > floor ? Math.min(DEEPEST, floor) : floor;
      gatheredNoise[i]! += h * this.noise[i]!;
      this.system.slack[i] = ACCUMULATION * (rtol * peak + floor) + gatheredNoise[i]!;
    }
  }
}
