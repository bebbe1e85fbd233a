import type { Field } from '../field.ts';
import type { Path, Switches } from '../system.ts';
import {
  type Computed,
  type Instruction,
  interpret,
  isCompartment,
  isSwitch,
  isVarying,
  ON_DENSITY,
  ON_TIME,
  type Slot,
  type Tape,
  varyingArgs,
} from '../tape/tape.ts';
import { Chatter } from './chatter.ts';
import { Crossings, justAfter } from './crossings.ts';
import { Features, isFeature } from './features.ts';
import { Sliding } from './sliding.ts';
import type { Change } from './surface.ts';

/** Holds a field's switches still during each step, and moves them between steps. */
export class Locks implements Switches {
  readonly sliding: Sliding;
  lastChanged?: Computed;
  private readonly tape: Tape;
  private readonly values: Float64Array;
  private readonly varying: readonly Computed[];
  private readonly switches: readonly Computed[];
  private readonly crossings: Crossings;
  private readonly features: Features;
  private readonly chatter = new Chatter();
  private watched: readonly Computed[] = [];
  private free?: ReadonlySet<Slot>;

  /** Undefined for a field that error control alone can follow. */
  static of(field: Field): Locks | undefined {
    const { tape } = field.programs.model;
    const isNeeded = field.cone.some((instruction) => isSwitch(instruction) || isFeature(tape, instruction));
    return isNeeded ? new Locks(field) : undefined;
  }

  private constructor(private readonly field: Field) {
    this.tape = field.programs.model.tape;
    this.values = field.frame.values;
    this.varying = field.cone.filter(isVarying);
    this.switches = field.cone.filter(isSwitch);
    this.sliding = new Sliding(field, () => this.hold());
    this.crossings = new Crossings(field);
    this.features = new Features(field);
  }

  lock(t: number, y: Float64Array): boolean {
    const { values, sliding, watched } = this;
    const before = watched.map(({ slot }) => values[slot]!);
    const leaders = [...sliding.mixed];
    const distances = this.distances(leaders, t, y);
    this.settle(t, y);
    const changes = watched
      .map(({ slot }, i) => ({ slot, before: before[i]!, after: values[slot]! }))
      .filter((change) => !Object.is(change.before + 0, change.after + 0));
    if (changes[0]) this.lastChanged = this.tape.at(changes[0].slot) as Computed;

    const moved = this.distances(leaders, t, y).flatMap((distance, i) =>
      distance === distances[i] ? [] : leaders[i]!,
    );
    if (sliding.leave(t, y, moved)) this.settle(t, y);
    const crossed = changes.filter(({ slot }) => this.tape.at(slot).varies !== ON_TIME);
    // After a switch in time, a comparison may have changed through a jump, far from its threshold.
    if (crossed.length > 0 && crossed.length === changes.length) this.trySliding(crossed, t, y);
    if (!this.chatter.note(t, crossed)) return false;
    this.watch();
    return true;
  }

  release(t: number, y: Float64Array): void {
    this.sliding.leave(t, y, [...this.sliding.mixed]);
    this.watched = [];
  }

  resolves(path: Path): boolean {
    return this.features.resolvedBy(path);
  }

  firstChange(path: Path): number | undefined {
    if (this.switches.length === 0) return undefined;
    const crossing = this.crossings.first(path);
    const exit = this.sliding.isActive ? this.sliding.firstExit(path, crossing ?? path.t1) : undefined;
    const isDue = this.chatter.step(path);
    return exit ?? crossing ?? (isDue ? path.t1 : undefined);
  }

  /** Gives each switch its present value. One in time alone takes the value that it is about to have. */
  private settle(t: number, y: Float64Array): void {
    const { values, field } = this;
    const { mixed } = this.sliding;
    field.frame.load(justAfter(t), y);
    for (const instruction of this.varying)
      if (instruction.varies === ON_TIME) values[instruction.slot] = interpret(instruction, values);
    field.frame.load(t, y);
    this.recompute(({ slot, varies }) => varies !== ON_TIME && !mixed.has(slot));
    const isLost = ({ slot }: Computed) => Number.isNaN(values[slot]);
    if (this.switches.some(isLost) && field.frame.forgive()) this.recompute(isLost);
  }

  private recompute(isFree: (instruction: Computed) => boolean): void {
    for (const instruction of this.varying)
      if (!isSwitch(instruction) || isFree(instruction))
        this.values[instruction.slot] = interpret(instruction, this.values);
  }

  /** How far the state is from these switches' thresholds, as the others are locked now. */
  private distances(switches: readonly Slot[], t: number, y: Float64Array): number[] {
    if (switches.length === 0) return [];
    this.field.frame.load(t, y);
    this.recompute(() => false);
    return switches.map((slot) => this.tape.at(slot).args.reduce((gap, arg) => this.values[arg]! - gap, 0));
  }

  /** Switches that changed together may share a threshold, or each have its own. */
  private trySliding(crossed: readonly Change[], t: number, y: Float64Array): void {
    for (const change of crossed) {
      if (this.tape.at(change.slot).operation === 'equal' || this.sliding.dependents.has(change.slot)) continue;
      if (!this.sliding.enter(change, this.dependentsOf(change.slot, crossed), t, y)) this.settle(t, y);
    }
  }

  /** The switches that use this one's value, and those that change on the same threshold. */
  private dependentsOf(slot: Slot, crossed: readonly Change[]): Slot[] {
    const { tape } = this;
    const { operation, args } = tape.at(slot);
    const compartmentsOf = (root: Slot) => tape.cone([root], varyingArgs).filter(isCompartment);
    const tested = new Set(compartmentsOf(slot));
    const together = crossed.filter((other) => compartmentsOf(other.slot).every((one) => tested.has(one)));
    const reversed = operation === 'smaller' ? tape.find('smaller', args[1]!, args[0]!) : undefined;
    const found = new Set([slot, reversed, ...together.map((other) => other.slot)]);
    for (const instruction of this.varying)
      if (instruction.args.some((arg) => found.has(arg))) found.add(instruction.slot);
    return this.switches.map((other) => other.slot).filter((other) => found.has(other));
  }

  /** Holds every switch but those that chatter, and those that differ between the sides of a threshold. */
  private hold(): void {
    const free = new Set([...this.chatter.loose, ...this.sliding.dependents]);
    if (this.free?.size !== free.size || [...free].some((slot) => !this.free!.has(slot)))
      this.field.hold(new Set(this.switches.map(({ slot }) => slot).filter((slot) => !free.has(slot))));
    this.free = free;
  }

  private watch(): void {
    this.hold();
    const { mixed } = this.sliding;
    const free = this.free!;
    const inUse = free.size + mixed.size === 0 ? this.tape.cone(this.field.roots, this.argsInUse) : this.field.cone;
    this.watched = inUse.filter(isSwitch).filter(({ slot }) => !free.has(slot) && !mixed.has(slot));
    this.crossings.watch(this.watched);
    this.features.watch(inUse.filter((instruction) => isFeature(this.tape, instruction)));
  }

  /** What happens in a branch that is not taken need not stop the integrator. */
  private readonly argsInUse = (instruction: Instruction): readonly Slot[] => {
    const args = varyingArgs(instruction);
    if (instruction.operation !== 'select' || args.length === 0 || this.tape.at(args[0]!).varies & ON_DENSITY)
      return args;
    return [args[0]!, args[this.values[args[0]!] ? 1 : 2]!];
  };
}
