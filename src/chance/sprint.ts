import type { Program } from '../compile/backends/backend.ts';
import type { Slot, Tape } from '../compile/tape/tape.ts';
import { type Channel, plainChangesOf } from './network.ts';
import type { Random } from './random.ts';

/** Makes at most so many jumps, none as late as `until`, and returns how many it made. */
export type Sprint = (most: number, until: number) => number;

export interface Course {
  values: Float64Array;
  highest: Float64Array;
  counts: Float64Array;
  random: Random;
  /** Computes the rates and the conditions. */
  program: Program;
  /** What the conditions were when last looked at. */
  truths: Float64Array;
}

/**
 * The direct method written out for one small model, which saves a third of its time. It makes only ordinary jumps,
 * with the same draws and arithmetic as the general loop, and leaves to that loop the first that is anything else.
 * Its text holds slots and whole numbers: nothing of the user's.
 */
export function sprintFor(
  tape: Tape,
  channels: readonly Channel[],
  conditions: readonly Slot[],
  course: Course,
): Sprint {
  const rates = channels.map(({ rate }) => `values[${rate.slot}]`);
  const total = `sum${channels.length}`;
  const isOrdinary = [
    ...rates.map((rate) => `${rate} >= 0`),
    ...conditions.map((slot, i) => `values[${slot}] === truths[${i}]`),
    `${total} < Infinity`,
    'next < until',
  ];
  const branches = channels.map(
    (channel, c) => `${c < channels.length - 1 ? `if (mark < sum${c + 1})` : ''} { ${jumpOf(tape, channel, c)} }`,
  );
  const source = `'use strict';
    const { values, highest, counts, random, program, truths } = course;
    const { waits, uniforms } = random;
    return (most, until) => {
      const { waitsLeft, uniformsLeft } = random;
      const last = Math.min(most, waitsLeft, uniformsLeft);
      let t = values[${tape.time}];
      let made = 0;
      for (; made < last; made++) {
        program(values);
        const sum0 = 0, ${rates.map((rate, c) => `sum${c + 1} = sum${c} + Math.abs(${rate})`).join(', ')};
        const next = t + waits[waitsLeft - 1 - made] / ${total};
        if (!(${isOrdinary.join(' && ')})) break;
        const mark = uniforms[uniformsLeft - 1 - made] * ${total};
        ${branches.join(' else ')}
        t = next;
      }
      values[${tape.time}] = t;
      random.waitsLeft -= made;
      random.uniformsLeft -= made;
      return made;
    };`;
  return new Function('course', source)(course) as Sprint;
}

function jumpOf(tape: Tape, channel: Channel, index: number): string {
  const changes = plainChangesOf(tape, channel);
  if (!changes) return 'break;';
  const moves = channel.shares.map(({ compartment: { slot }, isSigned }, i) => ({ slot, isSigned, by: changes[i]! }));
  return [
    ...moves
      .filter(({ by, isSigned }) => by < 0 && !isSigned)
      .map(({ slot, by }) => `if (values[${slot}] < ${-by}) break;`),
    ...moves.map(({ slot, by }) => `values[${slot}] += ${by};`),
    ...moves
      .filter(({ by }) => by > 0)
      .map(({ slot }) => `if (values[${slot}] > highest[${slot}]) highest[${slot}] = values[${slot}];`),
    `counts[${index}]++;`,
  ].join(' ');
}
