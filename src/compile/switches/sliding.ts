import type { Field } from '../field.ts';
import type { Frame } from '../frame.ts';
import type { Jacobian, Path } from '../system.ts';
import { Gradients } from '../tape/chain-rule.ts';
import type { Slot } from '../tape/tape.ts';
import { firstSampled } from './crossings.ts';
import { differenceJacobian } from './differences.ts';

/** A threshold, by the switches that change on it and their values on either side. The first one leads. */
export type Threshold = readonly { slot: Slot; before: number; after: number }[];

interface Surface {
  threshold: Threshold;
  normal: Gradients;
  gradient: Float64Array;
  /** What crossing it adds to the derivative. */
  jump: Float64Array;
  /** Its row of the linear system for the shares, with the right-hand side last. */
  row: number[];
  /** The share of the time that is spent on the far side. */
  share: number;
  attracts: boolean;
}

/**
 * Motion along thresholds that both sides push towards, as when if(S > 0, 50, 0) drains a compartment that has a
 * smaller inflow. The two sides are mixed so that the state stays on the threshold (Filippov, Differential
 * Equations with Discontinuous Righthand Sides, 1988), which is the limit of ever faster switching.
 */
export class Sliding {
  isActive = false;
  /** The switches whose values are mixed. */
  held: ReadonlySet<Slot> = new Set();
  private surfaces: Surface[] = [];
  private differences?: Jacobian;
  private readonly byTime = new Float64Array(1);
  private readonly state: Float64Array;
  private readonly slope: Float64Array;

  constructor(private readonly field: Field) {
    this.state = new Float64Array(field.roots.length);
    this.slope = new Float64Array(field.roots.length);
  }

  get leaders(): Slot[] {
    return this.surfaces.map(({ threshold }) => threshold[0]!.slot);
  }

  /** Starts to slide along a threshold that was just crossed, if the state is pushed straight back. */
  enter(threshold: Threshold, t: number, y: Float64Array): boolean {
    const { programs } = this.field;
    const { tape, links, guards } = programs.model;
    const guard = guards.get(threshold[0]!.slot)!;
    const normal = programs.keep(`normal ${guard}`, () => Gradients.of(tape, links, [guard])!);
    const gradient = new Float64Array(normal.columns.length);
    const surface = { threshold, normal, gradient, jump: this.slope.slice(), row: [], share: 0, attracts: false };
    const others = this.surfaces;
    this.surfaces = [...others, surface];
    this.derivative(t, y, this.slope);
    const slides = surface.attracts && surface.share > 0 && surface.share < 1;
    this.keep(slides ? this.surfaces : others);
    return slides;
  }

  /** Leaves the thresholds that no longer hold the state, and those led by `moved`. Tells whether there were any. */
  leave(t: number, y: Float64Array, moved: readonly Slot[]): boolean {
    if (!this.isActive) return false;
    const count = this.surfaces.length;
    this.derivative(t, y, this.slope);
    this.keep(this.surfaces.filter((surface) => holds(surface) && !moved.includes(surface.threshold[0]!.slot)));
    return this.surfaces.length < count;
  }

  firstExit(path: Path, until: number): number | undefined {
    return firstSampled(path.t0, until, (t) => {
      path.stateAt(t, this.state);
      this.derivative(t, this.state, this.slope);
      return !this.surfaces.every(holds);
    });
  }

  derivative(t: number, y: Float64Array, slope: Float64Array): boolean {
    const { field, surfaces } = this;
    const { values } = field.frame;
    for (const surface of surfaces) place(surface, 'before', values);
    let finite = field.derivative(t, y, slope);
    for (const surface of surfaces) {
      place(surface, 'after', values);
      finite = field.derivative(t, y, surface.jump) && finite;
      place(surface, 'before', values);
      for (let i = 0; i < slope.length; i++) surface.jump[i]! -= slope[i]!;
    }
    field.linearise(t, y);
    for (let i = 0; i < surfaces.length; i++) {
      const surface = surfaces[i]!;
      surface.normal.evaluate(values, surface.gradient, this.byTime);
      for (let j = 0; j < surfaces.length; j++) surface.row[j] = across(surface, surfaces[j]!.jump);
      surface.row[surfaces.length] = -across(surface, slope) - this.byTime[0]!;
      const { before, after } = surface.threshold[0]!;
      surface.attracts = surface.row[i]! * (after - before) < 0;
    }
    solveShares(surfaces);
    for (const { share, jump } of surfaces)
      if (Number.isFinite(share)) for (let i = 0; i < slope.length; i++) slope[i]! += share * jump[i]!;
    return finite;
  }

  jacobian(): Jacobian | undefined {
    return (this.differences ??= differenceJacobian(this, this.field));
  }

  /** Mixes quantities as the derivative is mixed, so that a flow's column is what really flows. */
  observer(frame: Frame, slots: readonly Slot[]) {
    const roots = Int32Array.from(slots);
    const [near, far] = [new Float64Array(slots.length), new Float64Array(slots.length)];
    let held = this.held;
    let program = this.field.programs.computing(slots, held);
    return (t: number, y: Float64Array, row: Float64Array): boolean => {
      if (held !== this.held) program = this.field.programs.computing(slots, (held = this.held));
      this.derivative(t, y, this.slope);
      for (const surface of this.surfaces) place(surface, 'before', frame.values);
      const finite = frame.evaluate(program, roots, t, y, near);
      row.set(near);
      for (const surface of this.surfaces) {
        place(surface, 'after', frame.values);
        frame.evaluate(program, roots, t, y, far);
        place(surface, 'before', frame.values);
        for (let i = 0; i < far.length; i++) if (far[i] !== near[i]) row[i]! += surface.share * (far[i]! - near[i]!);
      }
      return finite;
    };
  }

  private keep(surfaces: Surface[]): void {
    this.surfaces = surfaces;
    this.isActive = surfaces.length > 0;
    this.held = new Set(surfaces.flatMap(({ threshold }) => threshold.map(({ slot }) => slot)));
  }
}

const holds = ({ attracts, share }: Surface): boolean => attracts && share >= 0 && share <= 1;

function place({ threshold }: Surface, side: 'before' | 'after', values: Float64Array): void {
  for (const change of threshold) values[change.slot] = change[side];
}

/** How fast a velocity carries the state across the surface. */
function across({ normal, gradient }: Surface, velocity: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < gradient.length; k++) sum += gradient[k]! * velocity[normal.columns[k]!]!;
  return sum;
}

/** Gauss–Jordan elimination. A surface that attracts has a pivot that is not zero. */
function solveShares(surfaces: readonly Surface[]): void {
  const count = surfaces.length;
  for (let i = 0; i < count; i++) {
    const pivot = surfaces[i]!.row;
    for (const { row } of surfaces) {
      if (row === pivot || row[i] === 0 || pivot[i] === 0) continue;
      const factor = row[i]! / pivot[i]!;
      for (let j = i; j <= count; j++) row[j]! -= factor * pivot[j]!;
    }
  }
  surfaces.forEach((surface, i) => (surface.share = surface.row[count]! / surface.row[i]!));
}
