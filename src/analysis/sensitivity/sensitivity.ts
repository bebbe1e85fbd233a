import type { Sliced } from '../../chance/task.ts';
import { valuesOf } from '../../edit/essence.ts';
import { diagnose, type Diagnostic, isError } from '../../model/diagnostics/diagnostic.ts';
import { ModelError } from '../../model/diagnostics/error.ts';
import type { Model } from '../../model/model.ts';
import { Gauge, type OutcomeName, type Reading } from './outcome.ts';

export interface SensitivityOptions {
  column: string;
  outcome: OutcomeName;
  /** By name, where to raise an input that is 0, of which no percentage is anything. Default: 0.1. */
  fromZero?: Readonly<Record<string, number>>;
  set?: Readonly<Record<string, number>>;
}

export interface Effect {
  name: string;
  value: number;
  /** p ∂y/∂p over the result's `unit`, or why there is none. */
  elasticity: number | 'zero' | 'rough' | 'fails';
  /** What it is ranked by: the elasticity, or failing that the one that `change` suggests. */
  strength: number;
  /** The input 10% further from 0, and what a run with it changes in the outcome: NaN if that run fails. */
  raised: number;
  change: number;
  /** What that run has to say that the present one has not. */
  trouble?: Diagnostic;
}

export interface Sensitivity extends Reading {
  /** Whether the outcome is 0 as far as the solver can tell. `unit` is then 1, and otherwise the outcome's size. */
  isZero: boolean;
  unit: number;
  /** The strongest first. */
  effects: Effect[];
}

const RAISE = 0.1;

const RTOL = 1e-10;
/** Relative changes of the input. The second is for outcomes that bend too sharply for the first. */
const NUDGES = [1e-3, 1e-5];
/** The slopes on the two sides of a smooth outcome differ by less than this share, or by solver error. */
const SIDES_AGREE = 0.02;
const SLOPE_NOISE = 1e-3;
/** A nudge that moves the outcome by more than this share is too large to give its slope. */
const MOST_MOVED = 0.02;
/** Changes below this share of the outcome are solver error. */
const NOISE = 1e-8;

/** p ∂y/∂p by central differences. `changeAt` takes a factor for p, and `size` is that of y. */
function* slopeOf(changeAt: (factor: number) => Sliced<number>, size: number): Sliced<Effect['elasticity']> {
  let verdict: 'rough' | 'fails' = 'rough';
  let lastGap = NaN;
  for (const nudge of NUDGES) {
    const above = (yield* changeAt(1 + nudge)) / nudge;
    const below = -(yield* changeAt(1 - nudge)) / nudge;
    verdict = Number.isNaN(above + below) ? 'fails' : 'rough';
    const steepest = Math.max(Math.abs(above), Math.abs(below));
    if (steepest * nudge <= 0.1 * NOISE * size) return 0;
    const gap = Math.abs(above - below);
    // At a smooth turning point the gap shrinks with the nudge, and at a corner it does not.
    const isTurning = gap < lastGap / 50 && gap < SIDES_AGREE * size;
    const agree = isTurning || gap <= SIDES_AGREE * steepest + SLOPE_NOISE * size;
    lastGap = gap;
    if (agree && steepest * nudge <= MOST_MOVED * size) return (above + below) / 2;
  }
  return verdict;
}

/** Ranks the parameters, and the initial values that are numbers, by their effect on an outcome. */
export function* rankInputs(model: Model, options: SensitivityOptions): Sliced<Sensitivity> {
  if (model.space) throw new ModelError(diagnose('sensitivityWithSpace', {}));
  const { column, outcome, set } = options;
  const gauge = new Gauge(model, column, outcome);
  const base = yield* gauge.read(set, RTOL);
  if (Number.isNaN(base.value)) return { ...base, isZero: false, unit: 1, effects: [] };

  const scale = yield* gauge.scale(set);
  const doubt = Math.abs((yield* gauge.read(set, 100 * RTOL)).value - base.value);
  const isZero = base.value === 0 || Math.abs(base.value) <= Math.min(doubt, NOISE * scale);
  const size = isZero ? scale || 1 : Math.abs(base.value);
  const unit = isZero ? 1 : size;
  const isNew = ({ code }: Diagnostic) => !base.diagnostics.some((known) => known.code === code);
  const fromZero = new Map(Object.entries(options.fromZero ?? {}));
  const movesInSteps = outcome === 'peakTime' && model.time.kind === 'discrete';

  const effects: Effect[] = [];
  for (const [name, value] of Object.entries({ ...valuesOf(model), ...set })) {
    const readAt = (input: number) => gauge.read({ ...set, [name]: input }, RTOL);
    const changeAt = function* (factor: number) {
      return (yield* readAt(value * factor)).value - base.value;
    };
    const raised = value === 0 ? (fromZero.get(name) ?? RAISE) : value * (1 + RAISE);
    const { value: after, diagnostics } = yield* readAt(raised);
    const change = Math.abs(after - base.value) <= NOISE * size ? 0 : after - base.value;
    const slope = value === 0 ? 'zero' : movesInSteps && change !== 0 ? 'rough' : yield* slopeOf(changeAt, size);
    const elasticity = typeof slope === 'number' ? slope / unit : slope;
    const trouble = diagnostics.find(isError) ?? diagnostics.find(isNew);
    const strength = typeof elasticity === 'number' ? elasticity : (value && change / unit / RAISE) || 0;
    effects.push({ name, value, elasticity, strength, raised, change, trouble });
  }
  const larger = (a: number, b: number) => Math.abs(b) - Math.abs(a) || 0;
  const isAtZero = ({ value }: Effect) => Number(value === 0);
  effects.sort((a, b) => isAtZero(a) - isAtZero(b) || larger(a.strength, b.strength) || larger(a.change, b.change));
  return { ...base, isZero, unit, effects };
}
