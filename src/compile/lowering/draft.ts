import type { Expression } from '../../formula/expression.ts';
import { diagnose, type Place } from '../../model/diagnostics/diagnostic.ts';
import type { Rule } from '../../model/diagnostics/en/kinds.ts';
import { ModelError } from '../../model/diagnostics/error.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Model } from '../../model/model.ts';
import { canonicalName } from '../../model/names.ts';
import type { CheckedModel } from '../check.ts';
import { targetsOf } from '../check/dependence.ts';
import type { Kernel, Lag, Requirement, Term } from '../compiled.ts';
import { lookupIn } from '../tape/lookup.ts';
import { type Context, lowering } from '../tape/lower.ts';
import { interpret, isComputed, ON_DENSITY, type Slot, Tape } from '../tape/tape.ts';

/** A compiled model in the making: all that its cells share. */
export class Draft {
  readonly tape = new Tape();
  readonly zero = this.tape.literal(0);
  readonly inputs = new Map<string, { slot: Slot; value: number }>();
  readonly states: Term[] = [];
  readonly balances: Slot[] = [];
  readonly terms: Term[] = [];
  readonly lags = new Map<Slot, Lag>();
  readonly kernels = new Map<Expression, Kernel>();
  readonly requirements = new Map<string, Requirement>();
  readonly shaping = new Set<string>();
  /** The quantities that are states, with their indices within a cell. */
  readonly offsets = new Map<string, number>();
  /** Each quantity's position in the order of evaluation. */
  readonly ranks: ReadonlyMap<string, number>;
  readonly isDiscrete: boolean;
  /** How many delays are being lowered, one inside another. */
  delayDepth = 0;
  private readonly lowerExpression: ReturnType<typeof lowering>;

  constructor(
    readonly model: Model,
    readonly checked: CheckedModel,
  ) {
    const tables = (model.tables ?? []).map(
      (table) => [canonicalName(table.name), lookupIn(this.tape, table)] as const,
    );
    this.lowerExpression = lowering(this.tape, new Map(tables));
    this.ranks = new Map(checked.order.map((name, rank) => [name, rank]));
    this.isDiscrete = model.time.kind === 'discrete';
    for (const { name, value } of model.parameters)
      this.inputs.set(canonicalName(name), { slot: this.tape.input(), value });
    for (const { name } of model.compartments)
      this.inputs.set(canonicalName(name), { slot: this.tape.input(), value: NaN });
    for (const name of [...model.compartments.map((one) => canonicalName(one.name)), ...targetsOf(checked)])
      if (!this.offsets.has(name)) this.offsets.set(name, this.offsets.size);
  }

  lower(expression: Expression, context: Context): Slot {
    if (this.tape.instructions.length > LIMITS.operations)
      throw new ModelError(diagnose('tooManyOperations', { limit: LIMITS.operations }));
    return this.lowerExpression(expression, context);
  }

  /** Adds a state that starts at `set`, or at `formula` if that is not a number, and does not move. */
  addState(index: number, place: Place, set: Slot, formula: Slot): Slot {
    const isDensity = (this.model.space?.cells ?? 1) > 1 && place.list !== 'parameters';
    const slot = this.tape.compartment(index, set, formula, isDensity ? ON_DENSITY : 0);
    this.states[index] = { slot, place };
    this.balances[index] = this.zero;
    return slot;
  }

  /** Asks that a constant of the formula being lowered obey a rule. */
  require(rule: Rule, slot: Slot): Slot {
    const key = `${rule} ${slot}`;
    if (!this.requirements.has(key)) this.requirements.set(key, { rule, slot, place: this.tape.owner! });
    return slot;
  }

  /** The value of a constant on which the shape of the model depends. */
  valueNow(root: Slot): number {
    const cone = this.tape.cone([root], ({ args }) => args);
    const values = new Float64Array(root + 1);
    for (const { slot, value } of cone) values[slot] = value;
    for (const [name, { slot, value }] of this.inputs)
      if (cone.includes(this.tape.at(slot))) {
        values[slot] = value;
        this.shaping.add(name);
      }
    for (const instruction of cone.filter(isComputed)) values[instruction.slot] = interpret(instruction, values);
    return values[root]!;
  }
}
