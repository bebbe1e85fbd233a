import type { Program } from '../compile/backends/backend.ts';
import type { Tape } from '../compile/tape/tape.ts';
import { diagnose, type Diagnostic } from '../model/diagnostics/diagnostic.ts';
import { ModelError } from '../model/diagnostics/error.ts';
import { LIMITS } from '../model/limits.ts';
import { Ceiling } from './ceiling.ts';
import { dependsOnTime } from './enclosure.ts';
import { lostValue } from './findings.ts';
import { Logbook } from './logbook.ts';
import { isStarved } from './network.ts';
import type { Plan } from './plan.ts';
import { Population } from './population.ts';
import { Random } from './random.ts';
import { roundByChance } from './rounding.ts';

/** Operations between two pauses: a millisecond or two of generated code. */
const WORK_PER_SLICE = 1_000_000;
const MATHJS_SLOWNESS = 20;
/** What a jump costs whatever the model's size. */
const OVERHEAD = 20;
/** It is an explosion if half of all the jumps take less than this share of the time. */
const SUDDEN = 1e-3;

/** Runs by chance, one after another: the direct method, with thinning where rates change with time. */
export class Trajectory {
  private readonly tape: Tape;
  private readonly values: Float64Array;
  private readonly random = new Random();
  private readonly program: Program;
  private readonly rates: Int32Array;
  /** By channel: the sum of the rates' sizes up to and including its own. */
  private readonly sums: Float64Array;
  private readonly population: Population;
  private readonly logbook: Logbook;
  private readonly ceiling: Ceiling | undefined;
  private readonly slice: number;
  private readonly limit: number;
  private t = 0;
  private steps = 0;
  private halfway = 0;

  constructor(
    private readonly plan: Plan,
    warn: (warning: Diagnostic) => void,
  ) {
    const { programs, channels, columns, times, start, end } = plan;
    const tape = (this.tape = programs.model.tape);
    const values = (this.values = plan.initial.slice());
    const rates = channels.map(({ rate }) => rate.slot);
    const roots = [...rates, ...channels.flatMap(({ shares }) => shares.map(({ multiplier }) => multiplier.slot))];
    this.program = programs.computing(roots);
    this.rates = Int32Array.from(rates);
    this.sums = new Float64Array(rates.length);
    this.population = new Population(tape, channels, values, this.random, warn);
    this.logbook = new Logbook(programs, columns, times, channels, values, this.population, warn);
    const isTimed = rates.some((slot) => dependsOnTime(tape, slot));
    this.ceiling = isTimed ? new Ceiling(tape, channels, values, end - start) : undefined;
    const operations = OVERHEAD + rates.length + tape.cone(roots, ({ args }) => args).length;
    const cost = operations * (programs.evaluator === 'mathjs' ? MATHJS_SLOWNESS : 1);
    this.slice = Math.ceil(WORK_PER_SLICE / cost);
    this.limit = Math.min(LIMITS.jumps, Math.floor(LIMITS.jumpOperations / cost));
  }

  /** Begins the run of this number, whose rows go to `page`. */
  restart(run: number, page: Float64Array): void {
    const { values, plan } = this;
    this.random.restart(plan.seed, run);
    values.set(plan.initial);
    const counts = Float64Array.from(plan.counted, (slot) => values[slot]!);
    roundByChance(counts, 0, counts.length, this.random);
    plan.counted.forEach((slot, i) => (values[slot] = counts[i]!));
    this.t = this.halfway = plan.start;
    this.steps = 0;
    this.population.restart();
    this.logbook.restart(page);
    this.ceiling?.restart();
  }

  /** Goes on for a while, and tells whether the run has ended. Throws a `ModelError` if it fails. */
  advance(): boolean {
    const { end } = this.plan;
    if (this.ceiling) this.thin(this.ceiling, end);
    else this.jump(end);
    if (this.t >= end) {
      this.logbook.close();
      return true;
    }
    if (2 * this.steps <= this.limit) this.halfway = this.t;
    if (this.steps >= this.limit) throw new ModelError(this.exhaustion());
    return false;
  }

  /** The direct method, for rates that stay the same between jumps. */
  private jump(stop: number): void {
    const { values, random, logbook, slice } = this;
    const clock = this.tape.time;
    let { t } = this;
    let step = 0;
    for (; step < slice; step++) {
      values[clock] = t;
      const total = this.sumRates();
      t += random.exponential() / total;
      if (t >= stop) break;
      if (logbook.due < t) logbook.writeBefore(t);
      values[clock] = t;
      this.choose(random.uniform() * total);
    }
    this.t = Math.min(t, stop);
    this.steps += step;
  }

  /** Candidates come at a rate that no true rate exceeds, and each is kept with the ratio of the two. */
  private thin(ceiling: Ceiling, stop: number): void {
    const { values, random, logbook } = this;
    const clock = this.tape.time;
    let { t } = this;
    for (ceiling.effort = 0; ceiling.effort < this.slice && t < stop; ceiling.effort++) {
      values[clock] = t;
      ceiling.raise(t, stop, this.sumRates());
      t = Math.min(t + random.exponential() / ceiling.height, ceiling.until);
      if (t === ceiling.until) continue;
      if (logbook.due < t) logbook.writeBefore(t);
      values[clock] = t;
      const mark = random.uniform() * ceiling.height;
      if (mark < this.sumRates()) this.choose(mark);
    }
    this.t = t;
    this.steps += ceiling.effort;
  }

  private sumRates(): number {
    const { values, rates, sums } = this;
    this.program(values);
    let total = 0;
    for (let c = 0; c < rates.length; c++) sums[c] = total += Math.abs(values[rates[c]!]!);
    return total < Infinity ? total : this.sumRatesWithCare();
  }

  private sumRatesWithCare(): number {
    const { values, sums } = this;
    let total = 0;
    this.plan.channels.forEach((channel, c) => {
      const size = Math.abs(values[channel.rate.slot]!);
      if (size < Infinity) total += size;
      else if (!isStarved(channel, values)) throw new ModelError(lostValue(this.tape, values, channel.rate));
      sums[c] = total;
    });
    if (total < Infinity) return total;
    throw new ModelError(diagnose('explosion', { time: values[this.tape.time]! }, { element: this.busiest() }));
  }

  /** Makes the jump in whose stretch of the summed rates `mark` falls. */
  private choose(mark: number): void {
    const { sums } = this;
    let c = 0;
    while (c < sums.length - 1 && sums[c]! <= mark) c++;
    this.population.jump(c, this.values[this.rates[c]!]! < 0);
  }

  private exhaustion(): Diagnostic {
    const { t: time, halfway, limit } = this;
    const element = this.busiest();
    const isSudden = time > this.plan.start && time - halfway < SUDDEN * (time - this.plan.start);
    return isSudden
      ? diagnose('explosion', { time }, { element })
      : diagnose('tooManyJumps', { time, limit }, { element });
  }

  private busiest(): Diagnostic['element'] {
    const sizes = Array.from(this.rates, (slot) => Math.abs(this.values[slot]!) || 0);
    return this.plan.channels[sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size), 0))]?.rate.place;
  }
}
