import { examineModel } from '../../compile/check.ts';
import { type Expression, namesIn } from '../../formula/expression.ts';
import { canonicalName } from '../../model/names.ts';
import { type Addend, definitionsFor } from '../circuit.ts';
import type { Dynamics } from '../dynamics.ts';
import type { Field, State } from '../field.ts';
import { eigenvaluesOf, spectralRadius } from '../linear/eigenvalues.ts';
import { dot, indices, type Matrix, solve, submatrix } from '../linear/matrix.ts';
import { termsOf, times } from '../symbolic/build.ts';
import { textOf } from '../symbolic/text.ts';
import { infects, type Route } from './classes.ts';

/** For each infected class, its new infections, and everything else that changes it. */
export interface Split {
  births: Addend[][];
  moves: Addend[][];
}

/**
 * A flow from the uninfected brings new infections, and one from an infected class only moves them. One from outside
 * is read term by term: a term in the infected alone is a birth with the infection, unless it is a loss, matches a
 * loss elsewhere, stands for survival in a map, or is all that fills its class, as with virus that is shed.
 */
export function splitFlows({ model }: Dynamics, routes: readonly Route[], infected: readonly number[]): Split {
  const { quantities, scope } = examineModel(model);
  const usesUninfected = (expression: Expression) =>
    [expression, ...definitionsFor(model, [expression]).values()]
      .flatMap((part) => [...namesIn(part)])
      .some((name) => scope.get(name)!.list === 'compartments' && !infected.includes(scope.get(name)!.index));
  const terms = routes.flatMap((route) =>
    route.transfers
      .filter(({ compartment }) => infected.includes(compartment))
      .flatMap(({ compartment, sign, multiplier, rate }) => {
        const flow = model.flows[route.flow];
        const isMove = route.sources.some((i) => infected.includes(i));
        const whole = flow ? quantities.get(canonicalName(flow.name))!.expression! : rate;
        return termsOf(whole, sign).map((term) => {
          const isContact =
            !isMove && (usesUninfected(term.expression) || (infects(route, infected) && term.sign === sign));
          const isDoubtful = !isMove && !isContact && term.sign === sign;
          const addend = { sign: term.sign, expression: times(multiplier, term.expression) };
          return { compartment, addend, isMove, isContact, isDoubtful, text: textOf(term.expression), route };
        });
      }),
  );
  type Term = (typeof terms)[number];
  const isShedInto = (i: number) =>
    terms.some(({ isContact }) => isContact) &&
    !terms.some((term) => term.compartment === i && term.addend.sign > 0 && !term.isDoubtful);
  const isBirth = ({ isContact, isDoubtful, compartment, text, route }: Term) =>
    isContact ||
    (isDoubtful &&
      model.compartments[compartment]!.carryOver !== false &&
      !isShedInto(compartment) &&
      !terms.some(
        (other) =>
          other.route !== route && other.addend.sign < 0 && other.text === text && other.compartment !== compartment,
      ));
  const births = new Set(terms.filter(isBirth));
  const rows = (wanted: boolean) =>
    infected.map((i) =>
      terms.filter((term) => term.compartment === i && births.has(term) === wanted).map(({ addend }) => addend),
    );
  return { births: rows(true), moves: rows(false) };
}

/** The slots that add compartments into a population, as S + I + R does. */
function populationsIn({ circuit }: Field, infected: readonly number[]): Set<number> {
  const sums = new Map(Array.from(circuit.states, (slot, i) => [slot, !infected.includes(i)]));
  for (const { slot, operation, args } of circuit.cone)
    if (operation === 'add' && args.every((arg) => sums.has(arg)))
      sums.set(
        slot,
        args.some((arg) => sums.get(arg)),
      );
  return new Set([...sums.keys()].filter((slot) => sums.get(slot)));
}

/** The next-generation matrix F V⁻¹, as a function of the state. */
export class Generations {
  readonly births: Field;
  readonly moves: Field;
  private readonly populations: Set<number>;

  constructor(
    dynamics: Dynamics,
    readonly infected: readonly number[],
    readonly split: Split,
  ) {
    this.births = dynamics.fieldOf(split.births);
    this.moves = dynamics.fieldOf(split.moves);
    this.populations = populationsIn(this.births, infected);
  }

  /** Infinite if some of the infected stay so for ever, and NaN if a rate has no slope here. */
  radiusAt(y: State): number {
    return this.radiusOf(submatrix(this.births.jacobian(y), indices(this.infected.length), this.infected), y);
  }

  /** During an outbreak: with the new infections that each case is causing, so R0 × S/N in the simplest model. */
  effectiveAt(y: State): number {
    const { births, infected } = this;
    const cases = infected.map((i) => y[i]!);
    births.expand(y);
    const rows = infected.map((_, row) => {
      const gradient = births.gradient(row, this.populations);
      const slopes = infected.map((j) => gradient[j]!);
      const average = births.values[births.circuit.roots[row]!]! / dot(slopes, cases);
      // Above 1 is infection from elsewhere, and below it saturation, unless the cases are too few to tell.
      return average > 0 && average < 1 && dot(cases, cases) > 1e-18 ? slopes.map((slope) => slope * average) : slopes;
    });
    return this.radiusOf(rows, y);
  }

  private radiusOf(births: Matrix, y: State): number {
    const all = indices(this.infected.length);
    const moves = submatrix(this.moves.jacobian(y), all, this.infected);
    if (![...births.flat(), ...moves.flat()].every(Number.isFinite)) return NaN;
    if (eigenvaluesOf(moves).some(([re]) => re >= 0)) return Infinity;
    const entered = all.filter((i) => births[i]!.some(Boolean));
    const stays = entered.map(
      (k) =>
        solve(
          moves.map((row, i) => [...row, -Number(i === k)]),
          0,
        ).x,
    );
    return spectralRadius(entered.map((i) => stays.map((stay) => dot(births[i]!, stay))));
  }
}
