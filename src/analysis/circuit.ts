import type { Program } from '../compile/backends/backend.ts';
import { canGenerateCode, generatedBackend } from '../compile/backends/generated.ts';
import { mathjsBackend } from '../compile/backends/mathjs.ts';
import { examineModel } from '../compile/check.ts';
import { lookupIn } from '../compile/tape/lookup.ts';
import { type Context, lowering } from '../compile/tape/lower.ts';
import { type Link, linksOf } from '../compile/tape/partials.ts';
import { type RoundoffBound, roundoffBound } from '../compile/tape/roundoff.ts';
import { type Instruction, isComputed, isVarying, type Slot, Tape, varyingArgs } from '../compile/tape/tape.ts';
import { childrenOf, type Expression, namesIn } from '../formula/expression.ts';
import type { Model } from '../model/model.ts';
import { canonicalName } from '../model/names.ts';

export interface Addend {
  sign: 1 | -1;
  expression: Expression;
}

/** A call of `delay` or `memory`. At rest it repeats its source, times a gain that is 1 but in probes. */
export interface Echo {
  source: Slot;
  gain: Slot;
  /** The lag, or the kernel's scale. */
  length: Slot;
  /** Present for `memory`. */
  order?: Slot;
}

/** The formulas and flows that these expressions need, each after those that it uses. */
export function definitionsFor(model: Model, expressions: readonly Expression[]): Map<string, Expression> {
  const { quantities, order } = examineModel(model);
  const isDefined = (name: string) => ['formulas', 'flows'].includes(quantities.get(name)!.place.list);
  const usedBy = (expression: Expression) => [...namesIn(expression)].filter(isDefined);
  const needed = new Set(expressions.flatMap(usedBy));
  for (const name of needed) for (const used of usedBy(quantities.get(name)!.expression!)) needed.add(used);
  return new Map(order.filter((name) => needed.has(name)).map((name) => [name, quantities.get(name)!.expression!]));
}

/** Sums of a model's formulas, compiled as functions of a state that has always been the same. It holds no values. */
export class Circuit {
  readonly tape = new Tape();
  readonly parameters = new Map<string, Slot>();
  readonly states: Int32Array;
  readonly roots: Int32Array;
  readonly echoes = new Map<Slot, Echo>();
  /** What the roots are computed from, in order. */
  readonly cone: Instruction[];
  readonly links = new Map<Slot, Link[]>();
  readonly computeConstants: Program;
  readonly computeRoots: Program;
  /** Computes the roots too. */
  readonly computePartials: Program;
  readonly roundoff: RoundoffBound;

  constructor(model: Model, sums: readonly (readonly Addend[])[]) {
    const { tape, links } = this;
    const zero = tape.literal(0);
    for (const { name } of model.parameters) this.parameters.set(canonicalName(name), tape.input());
    this.states = Int32Array.from(model.compartments, (_, index) => tape.compartment(index, zero, zero));
    const lower = this.lowererFor(model, sums.flat());
    const add = (sum: Slot, { sign, expression }: Addend) =>
      tape.apply(sign > 0 ? 'add' : 'subtract', sum, lower(expression));
    this.roots = Int32Array.from(sums, (addends) => addends.reduce(add, zero));

    this.cone = tape.cone(this.roots, varyingArgs);
    for (const instruction of this.cone.filter(isVarying)) links.set(instruction.slot, linksOf(tape, instruction));
    const partials = [...links.values()].flat().map(({ partial }) => partial);
    const backend = canGenerateCode() ? generatedBackend : mathjsBackend;
    const constants = tape.instructions.filter(isComputed).filter(({ varies }) => !varies);
    this.computeConstants = backend(tape, constants);
    this.computeRoots = backend(tape, this.cone.filter(isVarying));
    this.computePartials = backend(tape, tape.cone([...this.roots, ...partials], varyingArgs).filter(isVarying));
    this.roundoff = roundoffBound(tape, links, [...this.roots]);
  }

  private lowererFor(model: Model, addends: readonly Addend[]): (expression: Expression) => Slot {
    const { tape } = this;
    const slots = new Map(this.parameters);
    model.compartments.forEach(({ name }, i) => slots.set(canonicalName(name), this.states[i]!));
    const tables = (model.tables ?? []).map((table) => [canonicalName(table.name), lookupIn(tape, table)] as const);
    const lowerIn = lowering(tape, new Map(tables));
    const lower = (expression: Expression): Slot => lowerIn(expression, context);
    const known = new Map<string, Slot>();
    const echo = (args: readonly Expression[]): Slot => {
      const [source, length, order] = args.map(lower) as [Slot, Slot, Slot?];
      const key = [source, length, order].join();
      if (!known.has(key)) {
        const gain = tape.input();
        known.set(key, tape.apply('multiply', source, gain));
        this.echoes.set(known.get(key)!, { source, gain, length, order });
      }
      return known.get(key)!;
    };
    const context: Context = {
      time: tape.time,
      x: tape.literal(0),
      slotOf: (name) => slots.get(name)!,
      delay: (argument, lag) => echo([argument, lag]),
      memory: (call) => echo(childrenOf(call)),
    };
    const expressions = addends.map(({ expression }) => expression);
    for (const [name, expression] of definitionsFor(model, expressions)) slots.set(name, lower(expression));
    return lower;
  }
}
