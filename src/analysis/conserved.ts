import { isSwitch, ON_TIME, varyingArgs } from '../compile/tape/tape.ts';
import type { Model } from '../model/model.ts';
import { type Transfer, transfersOf } from './balances.ts';
import { Circuit } from './circuit.ts';
import { Field, type Setting } from './field.ts';
import { dot, echelon, eliminate, identity, indices, largest, type Matrix, zeros } from './linear/matrix.ts';
import { sequence } from './sequence.ts';

const CANCELLED = 1e-10;
const SPARE_SAMPLES = 40;

/** The combinations of `rows` that a move leaves alone. `sizes` says how large the terms of each entry were. */
function keptBy(rows: Matrix, move: readonly number[], sizes = move.map(Math.abs)): Matrix {
  const shifts = rows.map((row) => dot(row, move));
  const shares = rows.map((row, r) => Math.abs(shifts[r]!) / dot(row.map(Math.abs), sizes) || 0);
  if (largest(shares) <= CANCELLED) return rows;
  const pivot = shares.indexOf(largest(shares));
  return rows
    .map((row, r) => (shares[r]! <= CANCELLED ? row : eliminate(row, rows[pivot]!, shifts[r]! / shifts[pivot]!)))
    .toSpliced(pivot, 1);
}

/** Finds the weighted sums of compartments that no flow changes. */
export class Conservation {
  /** The parameters in multipliers, which are the only ones that the totals depend on. */
  readonly weighing = new Set<string>();
  private readonly transfers: Transfer[];
  /** Each transfer's multiplier, then each one's rate. */
  private readonly circuit: Circuit;
  /** The flows that may be idle wherever they are sampled, and yet move something elsewhere. */
  private readonly fitful = new Set<number>();
  /** The flows whose multipliers are not constant. */
  private readonly shifting = new Set<number>();
  /** Whether some flow comes from outside, without which no losses can be made up for. */
  private readonly hasBirths: boolean;

  constructor(model: Model, influential: readonly number[]) {
    const transfers = (this.transfers = transfersOf(model));
    const drawing = new Set(transfers.filter(({ sign }) => sign < 0).map(({ flow }) => flow));
    this.hasBirths = transfers.some(({ flow, compartment }) => !drawing.has(flow) && influential.includes(compartment));
    const expressions = [...transfers.map(({ multiplier }) => multiplier), ...transfers.map(({ rate }) => rate)];
    this.circuit = new Circuit(
      model,
      expressions.map((expression) => [{ sign: 1, expression }]),
    );
    const { tape, roots, parameters } = this.circuit;
    const used = new Set(tape.cone(roots.slice(0, transfers.length), ({ args }) => args).map(({ slot }) => slot));
    for (const [name, slot] of parameters) if (used.has(slot)) this.weighing.add(name);
    for (const [k, { flow }] of transfers.entries()) {
      const cone = tape.cone([roots[transfers.length + k]!], varyingArgs);
      if (cone.some((one) => isSwitch(one) || one.varies & ON_TIME)) this.fitful.add(flow);
      if (tape.at(roots[k]!).varies) this.shifting.add(flow);
    }
  }

  /**
   * In reduced row echelon form. Besides what the multipliers conserve, there are totals whose flows cancel, as
   * births μN do deaths μS, μI and μR. Those are found from the rates at many states and parameter values.
   * If only the parameters in `varied` will move, a population also counts that the others' present values keep
   * constant, as equal birth and death rates do. A difference that they keep constant is mere proportion.
   */
  totals(setting: Setting, varied?: readonly string[]): Matrix {
    const always = this.sampled(setting, () => true);
    if (!varied || !this.hasBirths) return always;
    const now = this.sampled(setting, (name) => varied.includes(name));
    const populations = (rows: Matrix) => rows.filter((row) => row.every((weight) => weight >= 0)).length;
    return populations(now) > populations(always) ? now : always;
  }

  private sampled(setting: Setting, isMoved: (name: string) => boolean): Matrix {
    const { transfers, circuit } = this;
    const n = circuit.states.length;
    const next = sequence();
    const probe = { time: setting.time, parameters: new Map(setting.parameters), version: 0 };
    const field = new Field(circuit, probe);
    const values = new Float64Array(circuit.roots.length);
    let [byMultipliers, byRates] = [identity(n), this.hasBirths ? identity(n) : []];
    let sampled = 0;

    for (let sample = 0; sample < n + SPARE_SAMPLES && byRates.length + byMultipliers.length > 0; sample++) {
      const scale = sample < n + 4 ? 1 : 10 ** (18 * next() - 6);
      for (const [name, value] of setting.parameters)
        if (isMoved(name) && !this.weighing.has(name)) probe.parameters.set(name, (value || 1) * (0.5 + next() / 2));
      for (const { gain } of circuit.echoes.values()) field.values[gain] = 0.5 + next();
      probe.time += sample * next();
      probe.version++;
      const y = indices(n).map(() => scale * next());
      const isFinite = field.evaluate(y, values);
      const [change, sizes] = [zeros(n), zeros(n)];
      const moves = new Map<number, number[]>();
      for (const [k, { flow, compartment, sign }] of transfers.entries()) {
        const amount = sign * values[k]! * values[transfers.length + k]!;
        change[compartment]! += amount;
        sizes[compartment]! += Math.abs(amount);
        if (sample > 0 && !this.shifting.has(flow)) continue;
        if (!moves.has(flow)) moves.set(flow, zeros(n));
        moves.get(flow)![compartment]! += sign * values[k]!;
      }
      for (const [flow, move] of moves) {
        if (!move.every(Number.isFinite)) continue;
        byMultipliers = keptBy(byMultipliers, move);
        if (this.fitful.has(flow)) byRates = keptBy(byRates, move);
      }
      if (isFinite) byRates = keptBy(byRates, change, sizes);
      if (isFinite) sampled++;
    }
    const rows = sampled > n + 4 && byRates.length > byMultipliers.length ? byRates : byMultipliers;
    const digits = rows === byRates ? 10 : 15;
    return echelon(rows, indices(n)).rows.map((row) => row.map((weight) => Number(weight.toPrecision(digits))));
  }
}
