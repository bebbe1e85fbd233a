import type { Path } from '../system.ts';
import type { Slot } from '../tape/tape.ts';

/** A switch this early in a step, as a share of it, has brought no progress. */
const EARLY = 1e-6;
const PATIENCE = 12;
const LOOSE_STEPS = 20;
/** This many spells in a row that together cover less than `STALLED` of the time so far end the run. */
const SPELLS = 100;
const STALLED = 1e-3;

/**
 * Notices switches that flip again at once, as a comparison of two values that differ only by rounding does.
 * These are let loose for a spell, to be evaluated wherever the stages fall and left to error control.
 */
export class Chatter {
  loose: ReadonlySet<Slot> = new Set();
  private readonly flipping = new Set<Slot>();
  private flips = 0;
  private stepsLeft = 0;
  private spells = 0;
  private origin = NaN;
  private spellsBegan = 0;
  private stepBegan = 0;
  private stepLength = 0;

  /** Counts a step, and tells whether a spell has ended with it. */
  step({ t0, t1 }: Path): boolean {
    this.forgetIfMoved(t0);
    this.stepBegan = t0;
    this.stepLength = t1 - t0;
    return this.loose.size > 0 && --this.stepsLeft <= 0;
  }

  /** Notes the switches on the state that have changed at `t`. False once time has stalled. */
  note(t: number, changed: readonly { slot: Slot }[]): boolean {
    if (Number.isNaN(this.origin)) this.origin = this.spellsBegan = t;
    if (this.loose.size > 0 && this.stepsLeft <= 0) this.loose = new Set();
    this.forgetIfMoved(t);
    for (const { slot } of changed) this.flipping.add(slot);
    if (changed.length === 0 || ++this.flips < PATIENCE + 2 * this.flipping.size) return true;

    this.loose = new Set([...this.loose, ...this.flipping]);
    this.stepsLeft = LOOSE_STEPS;
    this.flips = 0;
    if (t - this.spellsBegan > STALLED * (t - this.origin)) [this.spells, this.spellsBegan] = [0, t];
    return ++this.spells < SPELLS;
  }

  private forgetIfMoved(t: number): void {
    if (t - this.stepBegan <= Math.max(EARLY * this.stepLength, 64 * Number.EPSILON * Math.abs(t))) return;
    this.flips = 0;
    if (this.flipping.size > 0) this.flipping.clear();
  }
}
