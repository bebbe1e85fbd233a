import type { Space } from '../../model/model.ts';
import { cellWidth } from '../../model/space.ts';
import type { Slot } from '../tape/tape.ts';
import type { Cell } from './cell.ts';
import type { Draft } from './draft.ts';

/** Finite volumes: what crosses a face leaves one cell and enters the next, so the total is kept. */
export function addDiffusion(draft: Draft, space: Space, cells: readonly Cell[]): void {
  const { tape, zero, states, balances, terms } = draft;
  const op = tape.apply.bind(tape);
  const perArea = tape.literal(1 / cellWidth(space) ** 2);
  const last = cells.length - 1;

  for (const [offset, formula] of draft.checked.diffusions) {
    const coefficients = cells.map((cell) => cell.lower(formula).slot);
    if (coefficients.every((slot) => slot === zero)) continue;
    for (const slot of coefficients) if (!tape.at(slot).varies) draft.require('diffusion', slot);
    const density = (i: number): Slot => states[cells[i]!.first + offset]!.slot;
    const flux = (left: number, right: number, drop: Slot): Slot => {
      const mean = op('harmonic', coefficients[left]!, coefficients[right]!);
      terms.push({ slot: mean, place: formula.place });
      return op('multiply', op('multiply', mean, perArea), drop);
    };
    const between = (left: number, right: number) => flux(left, right, op('subtract', density(left), density(right)));
    const atEnd = (i: number, direction: number): Slot => {
      if (space.boundary === 'periodic') return between(last, 0);
      // The zero of an absorbing end is half a cell away.
      return space.boundary === 'absorbing'
        ? flux(i, i, op('multiply', tape.literal(2 * direction), density(i)))
        : zero;
    };

    let entering = atEnd(0, -1);
    for (const [i, { first }] of cells.entries()) {
      const leaving = i < last ? between(i, i + 1) : atEnd(last, 1);
      balances[first + offset] = op('add', balances[first + offset]!, op('subtract', entering, leaving));
      entering = leaving;
    }
  }
}
