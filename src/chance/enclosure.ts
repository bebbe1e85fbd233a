import { Intervals } from '../compile/switches/intervals.ts';
import { type Computed, isVarying, ON_TIME, type Slot, type Tape } from '../compile/tape/tape.ts';

export const dependsOnTime = (tape: Tape, slot: Slot): boolean => (tape.at(slot).varies & ON_TIME) !== 0;

/** Bounds on some slots over a stretch of time in which the state stands still. A bound that is NaN says nothing. */
export class Enclosure extends Intervals {
  private readonly timeSlot: Slot;
  /** The slots that do not depend on time, and so are known exactly. */
  private readonly given: Int32Array;
  private readonly onTimeAlone: Computed[];
  private readonly onBoth: Computed[];

  constructor(
    tape: Tape,
    roots: readonly Slot[],
    private readonly values: Float64Array,
  ) {
    super(values);
    const cone = tape.cone(roots, ({ slot, args }) => (dependsOnTime(tape, slot) ? args : []));
    const timed = cone.filter(({ slot }) => dependsOnTime(tape, slot)).filter(isVarying);
    this.timeSlot = tape.time;
    this.given = Int32Array.from(cone, ({ slot }) => slot).filter((slot) => !dependsOnTime(tape, slot));
    this.onTimeAlone = timed.filter(({ varies }) => varies === ON_TIME);
    this.onBoth = timed.filter(({ varies }) => varies !== ON_TIME);
  }

  over(from: number, to: number): void {
    this.copyGiven();
    this.set(this.timeSlot, from, to);
    for (const instruction of this.onTimeAlone) this.bound(instruction);
    for (const instruction of this.onBoth) this.bound(instruction);
  }

  /** Over the same stretch, after a jump. */
  again(): void {
    this.copyGiven();
    for (const instruction of this.onBoth) this.bound(instruction);
  }

  private copyGiven(): void {
    const { given, low, high, values } = this;
    for (let i = 0; i < given.length; i++) low[given[i]!] = high[given[i]!] = values[given[i]!]!;
  }

  private bound(instruction: Computed): void {
    const { low, high } = this;
    const { slot, operation, args } = instruction;
    const a = args[0]!;
    if (operation === 'select' && low[a] !== high[a])
      return this.set(slot, low[args[1]!]!, high[args[1]!]!, low[args[2]!]!, high[args[2]!]!);
    // An empty compartment is exactly zero, and 1/(1 + K/X) then has a value.
    if (operation === 'divide' && low[args[1]!] === 0 && high[args[1]!] === 0)
      return this.set(slot, low[a]! / low[args[1]!]!, high[a]! / low[args[1]!]!);
    if (operation === 'entry') return this.boundEntries(slot, instruction.list!, low[a]!, high[a]!);
    if (operation !== 'smaller' && operation !== 'equal') return this.compute(instruction);
    const b = args[1]!;
    const isSmaller = operation === 'smaller';
    const always = isSmaller ? high[a]! < low[b]! : low[a] === high[b] && high[a] === low[b];
    const never = isSmaller ? low[a]! >= high[b]! : high[a]! < low[b]! || low[a]! > high[b]!;
    low[slot] = always ? 1 : 0;
    high[slot] = never ? 0 : 1;
  }

  private boundEntries(slot: Slot, list: Float64Array, first: number, last: number): void {
    const { low, high } = this;
    this.set(slot, list[first] ?? NaN, list[last] ?? NaN);
    for (let i = first + 1; i < last; i++) this.set(slot, low[slot]!, high[slot]!, list[i]!);
  }
}
