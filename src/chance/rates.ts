import type { Program } from '../compile/backends/backend.ts';
import type { Programs } from '../compile/programs.ts';
import type { Tape } from '../compile/tape/tape.ts';
import { diagnose, type Place } from '../model/diagnostics/diagnostic.ts';
import { ModelError } from '../model/diagnostics/error.ts';
import { dependsOnTime } from './enclosure.ts';
import { lostValue } from './findings.ts';
import { type Channel, isStarved } from './network.ts';

/** The channels' rates and multipliers, and the events' conditions, at the present time and state. */
export class Rates {
  readonly slots: Int32Array;
  /** `sums[c]` is the sum of the sizes of the rates before channel c, so the last is the total. */
  readonly sums: Float64Array;
  /** Operations in one update. */
  readonly cost: number;
  readonly isTimed: boolean;
  readonly program: Program;
  private readonly tape: Tape;

  constructor(
    programs: Programs,
    private readonly channels: readonly Channel[],
    private readonly values: Float64Array,
  ) {
    this.tape = programs.model.tape;
    this.slots = Int32Array.from(channels, ({ rate }) => rate.slot);
    this.sums = new Float64Array(channels.length + 1);
    const multipliers = channels.flatMap(({ shares }) => shares.map(({ multiplier }) => multiplier.slot));
    const roots = [...this.slots, ...multipliers, ...programs.model.events.flatMap(({ when }) => when?.slot ?? [])];
    this.program = programs.computing(roots);
    this.isTimed = roots.some((slot) => dependsOnTime(this.tape, slot));
    this.cost = channels.length + this.tape.cone(roots, ({ args }) => args).length;
  }

  /** Throws a `ModelError` if a rate that matters has no value. */
  update(): void {
    const { values, slots, sums } = this;
    this.program(values);
    let total = 0;
    for (let c = 0; c < slots.length; c++) sums[c + 1] = total += Math.abs(values[slots[c]!]!);
    if (!(total < Infinity)) this.sumWithCare();
  }

  /** The flow with the highest rate. */
  busiest(): Place | undefined {
    const sizes = Array.from(this.slots, (slot) => Math.abs(this.values[slot]!) || 0);
    return this.channels[sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size), 0))]?.rate.place;
  }

  private sumWithCare(): void {
    const { values, sums, tape } = this;
    this.channels.forEach((channel, c) => {
      const size = Math.abs(values[channel.rate.slot]!);
      if (!(size < Infinity || isStarved(channel, values))) throw new ModelError(lostValue(tape, values, channel.rate));
      sums[c + 1] = sums[c]! + (size < Infinity ? size : 0);
    });
    if (sums.at(-1) === Infinity)
      throw new ModelError(diagnose('explosion', { time: values[tape.time]! }, { element: this.busiest() }));
  }
}
