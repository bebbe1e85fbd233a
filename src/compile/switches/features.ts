import type { Field } from '../field.ts';
import type { Path } from '../system.ts';
import {
  type Computed,
  type Instruction,
  isVarying,
  ON_DENSITY,
  ON_TIME,
  type Tape,
  varyingArgs,
} from '../tape/tape.ts';
import { Probe } from './probe.ts';

const WAVES = new Set(['sin', 'cos', 'tan']);
/** Functions that do all their bending while their argument is near zero. */
const BENDS = new Set(['exp', 'tanh', 'cosh', 'atan']);
const PEAKS = new Set(['exp', 'divide', 'pow']);

const LONGEST_PHASE = 2;
const BEND_WIDTH = 4;
/** How far a function may rise above its values at the ends of a step, as a share of them. */
const OVERSHOOT = 0.5;
/** Past this share of the first step tried, shortening does not help: the bounds are at fault, or it is a pole. */
const SHORTEST_SHARE = 1e-12;

/** A divisor that only adds and multiplies states is not looked at until one of them changes by this share. */
const LEAP = 0.25;

/** A divisor below this is near underflow, where its sign means nothing. */
const TINY = 1e-150;

const dividesByState = ({ operation, varies }: Instruction): boolean => operation === 'divide' && varies !== ON_TIME;
const hasPeak = ({ operation, varies }: Instruction): boolean => PEAKS.has(operation) && varies === ON_TIME;

/** Whether an instruction could make a wave or a narrow peak that falls between a step's stages. */
export function isFeature(tape: Tape, instruction: Instruction): instruction is Computed {
  const { operation, args } = instruction;
  if (instruction.varies & ON_DENSITY) return false;
  if (!isVarying(instruction) || (operation === 'divide' && !tape.at(args[1]!).varies)) return false;
  return WAVES.has(operation) || BENDS.has(operation) || hasPeak(instruction) || dividesByState(instruction);
}

/** Error control only sees what the stages sample. This keeps steps short enough for them to sample everything. */
export class Features {
  private readonly tape: Tape;
  private readonly probe: Probe;
  private readonly atStart: Float64Array;
  private readonly hopeless = new Set<Computed>();
  private features: readonly Computed[] = [];
  private peaks: readonly Computed[] = [];
  private quotients: readonly Computed[] = [];
  private isPlain = false;
  private triedFrom = NaN;
  private firstTried = 0;

  constructor(field: Field) {
    this.tape = field.programs.model.tape;
    this.probe = new Probe(field);
    this.atStart = this.probe.values.slice();
  }

  watch(features: readonly Computed[]): void {
    this.features = features.filter((feature) => !this.hopeless.has(feature));
    this.peaks = this.features.filter(hasPeak);
    this.quotients = this.features.filter(dividesByState);
    const divisors = this.tape.cone(
      this.quotients.map(({ args }) => args[1]!),
      varyingArgs,
    );
    this.isPlain =
      this.quotients.length === this.features.length &&
      divisors.filter(isVarying).every(({ operation }) => operation === 'add' || operation === 'multiply');
    this.probe.follow(this.features.map(({ slot }) => slot));
  }

  resolvedBy(path: Path): boolean {
    const mayMiss = this.features.length > 0 && (!this.isPlain || path.changesByMoreThan(LEAP));
    const missed = mayMiss ? this.missedBy(path) : undefined;
    if (!missed) return true;
    const length = path.t1 - path.t0;
    if (this.triedFrom !== path.t0) [this.triedFrom, this.firstTried] = [path.t0, length];
    if (length > Math.max(SHORTEST_SHARE * this.firstTried, 64 * Number.EPSILON * Math.abs(path.t0))) return false;
    this.hopeless.add(missed);
    this.watch(this.features);
    return true;
  }

  private missedBy(path: Path): Computed | undefined {
    const { probe, atStart } = this;
    const { low, high } = probe.bounds;
    probe.between(path, path.t0, path.t1);
    for (const feature of this.features) {
      const least = low[feature.args[0]!]!;
      const most = high[feature.args[0]!]!;
      if (WAVES.has(feature.operation) && most - least > LONGEST_PHASE) return feature;
      const isBending = BENDS.has(feature.operation) && least < BEND_WIDTH && most > -BEND_WIDTH;
      if (isBending && most - least > BEND_WIDTH) return feature;
    }
    if (this.peaks.length + this.quotients.length === 0) return undefined;
    probe.at(path, path.t0);
    for (const { slot } of this.peaks) atStart[slot] = probe.values[slot]!;
    for (const { args } of this.quotients) atStart[args[1]!] = probe.values[args[1]!]!;
    probe.at(path, path.t1);
    for (const peak of this.peaks) {
      const { slot } = peak;
      const seen = Math.max(Math.abs(atStart[slot]!), Math.abs(probe.values[slot]!));
      if (Math.max(high[slot]!, -low[slot]!) > (1 + OVERSHOOT) * seen) return peak;
    }
    // S/(K + S) with a small K is flat on both sides of a narrow pole.
    for (const quotient of this.quotients) {
      const divisor = quotient.args[1]!;
      const seen = Math.min(Math.abs(atStart[divisor]!), Math.abs(probe.values[divisor]!));
      if (seen > TINY && (1 + OVERSHOOT) * Math.max(low[divisor]!, -high[divisor]!) < seen) return quotient;
    }
    return undefined;
  }
}
