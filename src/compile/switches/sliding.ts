import type { Field } from '../field.ts';
import type { Frame } from '../frame.ts';
import type { Jacobian, Path } from '../system.ts';
import type { Slot } from '../tape/tape.ts';
import { firstSampled } from './crossings.ts';
import { differenceJacobian } from './differences.ts';
import { type Change, solveShares, Surface } from './surface.ts';

/**
 * Motion along thresholds that both sides push towards, as when if(S > 0, 50, 0) drains a compartment that has a
 * smaller inflow. The two sides are mixed so that the state stays on the threshold (Filippov, Differential
 * Equations with Discontinuous Righthand Sides, 1988), which is the limit of ever faster switching.
 */
export class Sliding {
  isActive = false;
  /** The switches whose values are mixed. */
  mixed: ReadonlySet<Slot> = new Set();
  /** The switches that must be evaluated afresh on each side. */
  dependents: ReadonlySet<Slot> = new Set();
  private surfaces: Surface[] = [];
  private differences?: Jacobian;
  private readonly state: Float64Array;
  private readonly placed: Float64Array;
  private readonly slope: Float64Array;

  constructor(
    private readonly field: Field,
    private readonly onChange: () => void,
  ) {
    this.state = new Float64Array(field.roots.length);
    this.placed = new Float64Array(field.roots.length);
    this.slope = new Float64Array(field.roots.length);
  }

  /** Starts to slide along a threshold that was just crossed, if the state is pushed straight back. */
  enter(change: Change, dependents: readonly Slot[], t: number, y: Float64Array): boolean {
    const surface = new Surface(this.field, change, dependents);
    const others = this.surfaces;
    this.keep([...others, surface]);
    this.derivative(t, y, this.slope);
    const slides = surface.attracts && surface.share > 0 && surface.share < 1;
    if (!slides) this.keep(others);
    return slides;
  }

  /** Leaves the thresholds that no longer hold the state, and those in `moved`. Tells whether there were any. */
  leave(t: number, y: Float64Array, moved: readonly Slot[]): boolean {
    const count = this.surfaces.length;
    let staying = this.surfaces.filter(({ change }) => !moved.includes(change.slot));
    // Each one that goes changes the shares of the rest.
    for (let before = -1; this.isActive && before !== staying.length;) {
      before = staying.length;
      this.keep(staying);
      this.derivative(t, y, this.slope);
      staying = staying.filter(({ holds }) => holds);
    }
    return this.surfaces.length < count;
  }

  firstExit(path: Path, until: number): number | undefined {
    return firstSampled(path.t0, until, (t) => {
      path.stateAt(t, this.state);
      this.derivative(t, this.state, this.slope);
      return !this.surfaces.every(({ holds }) => holds);
    });
  }

  derivative(t: number, y: Float64Array, slope: Float64Array): boolean {
    const { field, surfaces } = this;
    const values = field.linearise(t, y);
    for (const surface of surfaces) surface.measure(values);
    let finite = field.derivative(t, this.beside(y, undefined, values), slope);
    for (const surface of surfaces) {
      finite = field.derivative(t, this.beside(y, surface, values), surface.jump) && finite;
      for (let i = 0; i < slope.length; i++) surface.jump[i]! -= slope[i]!;
    }
    for (let i = 0; i < surfaces.length; i++) {
      const surface = surfaces[i]!;
      for (let j = 0; j < surfaces.length; j++) surface.row[j] = surface.across(surfaces[j]!.jump);
      surface.row[surfaces.length] = -surface.across(slope) - surface.drift;
      surface.attracts = surface.row[i]! * (surface.change.after - surface.change.before) < 0;
    }
    solveShares(surfaces);
    for (const { share, jump } of surfaces)
      if (Number.isFinite(share)) for (let i = 0; i < slope.length; i++) slope[i]! += share * jump[i]!;
    return finite;
  }

  /** The rounding of both sides, since either may have the larger flows. */
  roundoff(t: number, y: Float64Array, noise: Float64Array): void {
    this.derivative(t, y, this.slope);
    this.field.roundoff(t, y, noise);
    for (const { jump } of this.surfaces)
      for (let i = 0; i < noise.length; i++) noise[i]! += 2 * Number.EPSILON * Math.abs(jump[i]!) || 0;
  }

  jacobian(): Jacobian | undefined {
    return (this.differences ??= differenceJacobian(this, this.field));
  }

  /** Mixes quantities as the derivative is mixed, so that a flow's column is what really flows. */
  observer(frame: Frame, slots: readonly Slot[]) {
    const roots = Int32Array.from(slots);
    const [near, far] = [new Float64Array(slots.length), new Float64Array(slots.length)];
    let { mixed } = this;
    let program = this.field.programs.computing(slots, mixed);
    return (t: number, y: Float64Array, row: Float64Array): boolean => {
      if (mixed !== this.mixed) program = this.field.programs.computing(slots, (mixed = this.mixed));
      this.derivative(t, y, this.slope);
      const finite = frame.evaluate(program, roots, t, this.beside(y, undefined, frame.values), near);
      row.set(near);
      for (const surface of this.surfaces) {
        frame.evaluate(program, roots, t, this.beside(y, surface, frame.values), far);
        for (let i = 0; i < far.length; i++) if (far[i] !== near[i]) row[i]! += surface.share * (far[i]! - near[i]!);
      }
      return finite;
    };
  }

  /** The state just short of every surface, except just past `crossed`. */
  private beside(y: Float64Array, crossed: Surface | undefined, values: Float64Array): Float64Array {
    this.placed.set(y);
    for (const surface of this.surfaces) surface.place(surface === crossed ? 'after' : 'before', this.placed, values);
    return this.placed;
  }

  private keep(surfaces: Surface[]): void {
    this.surfaces = surfaces;
    this.isActive = surfaces.length > 0;
    this.mixed = new Set(surfaces.map(({ change }) => change.slot));
    this.dependents = new Set(surfaces.flatMap(({ dependents }) => dependents).filter((slot) => !this.mixed.has(slot)));
    this.onChange();
  }
}
