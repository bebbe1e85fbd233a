import { checkModel } from '../compile/check.ts';
import { compileModel } from '../compile/compile.ts';
import { ModelSystem } from '../compile/model-system.ts';
import { Programs } from '../compile/programs.ts';
import type { PulseFinder } from '../compile/switches/pulses.ts';
import { AdaptiveSolver } from '../integrate/adaptive.ts';
import { FixedStepSolver } from '../integrate/fixed.ts';
import type { AdaptiveMethod } from '../integrate/method-choice.ts';
import type { Failure, Solver, Statistics } from '../integrate/solver.ts';
import { FIXED_STEP_TABLEAUS } from '../integrate/tableaus.ts';
import { diagnose, type Diagnostic } from '../model/diagnostics/diagnostic.ts';
import type { Model } from '../model/model.ts';
import { describeFailure, type Scene } from './failure.ts';
import { FIXED_STEP_METHODS } from './methods.ts';
import { columnsOf, valuesToSet } from './names.ts';
import { type Grid, gridOf, type RunOptions, type Settings, settingsOf } from './options.ts';
import { Recorder } from './recorder.ts';
import type { Chunk } from './rows.ts';
import { PopulationWatch } from './watch.ts';

export interface StreamOptions extends RunOptions {
  /** Adds a row at the end of every step, so that a plot misses nothing. Times then rise strictly. */
  withSteps?: boolean;
  /** No warning for a column that is not a number. */
  quietColumns?: boolean;
}

export interface RunEnd {
  /** The model's own warnings, then the run's, then the error that ended it, if one did. */
  diagnostics: Diagnostic[];
  statistics: Statistics & { evaluator: 'generated' | 'mathjs' };
}

/** Operations between two chunks: a few milliseconds of generated code. */
const WORK_PER_CHUNK = 400_000;
const MATHJS_SLOWNESS = 20;
/** What a step or a row costs whatever the model's size. */
const OVERHEAD = 50;

/** One run of a model: joins the compiler to the integrator, and turns steps into rows and diagnostics. */
export class Run {
  readonly names: string[];
  readonly grid: Grid;
  private readonly evaluator: Programs['evaluator'];
  private readonly solver: Solver;
  private readonly scene: Scene;
  private readonly recorder: Recorder;
  private readonly watch: PopulationWatch;
  private readonly warnings: Diagnostic[];
  private readonly withSteps: boolean;
  private findPulse?: PulseFinder;
  private nextRow = 0;
  private lastRecorded = -Infinity;
  private work = 0;

  constructor(model: Model, options: StreamOptions) {
    const compiled = compileModel(model);
    this.grid = gridOf(model, options);
    const settings = settingsOf(model, options, this.grid);
    const columns = columnsOf(model, compiled, options.columns);
    const totals = [...new Set(columns.flatMap(({ kind, term }) => (kind === 'total' ? term! : [])))];
    const programs = Programs.of(compiled, settings.evaluator);
    const system = new ModelSystem(programs, this.grid.start, valuesToSet(compiled, options.set), totals);
    const compartments = model.compartments.map(({ name }, index) => ({ list: 'compartments' as const, index, name }));
    const places = [...compartments, ...totals.map(({ place }) => place)];

    this.names = columns.map(({ name }) => name);
    this.evaluator = programs.evaluator;
    this.withSteps = options.withSteps ?? false;
    this.solver = solverFor(model, system, this.grid, settings);
    this.scene = { system, step: this.solver.step, places, fixedStep: settings.step };
    this.recorder = new Recorder(system, columns, totals, options.quietColumns ?? options.columns === 'all');
    this.watch = new PopulationWatch(model.compartments, this.solver.step, system, settings.step);
    this.findPulse = settings.step ? system.pulseFinder() : undefined;
    this.warnings = checkModel(model);
    if (options.step !== undefined && !FIXED_STEP_METHODS.includes(settings.method))
      this.warnings.push(diagnose('stepIgnored', { method: settings.method }));
  }

  *chunks(): Generator<Chunk, RunEnd> {
    const { solver, grid } = this;
    const { step } = solver;
    const { rows } = this.recorder;
    const lost = this.scene.system.explainStart();
    if (lost)
      return this.end(diagnose('notANumber', { time: grid.start, ...lost.why }, { element: lost.element }), -Infinity);

    const budget = this.evaluator === 'mathjs' ? WORK_PER_CHUNK / MATHJS_SLOWNESS : WORK_PER_CHUNK;
    let failure: Failure | undefined;
    for (;;) {
      if (this.work >= budget) {
        this.work = 0;
        // Rows within the solver's error of now wait, since a blow-up may yet turn out to precede them.
        yield rows.take(step.t1 - solver.timeError, step.t1);
      }
      if (this.recordNext()) continue;
      if (step.t1 >= grid.end || (failure = solver.advance())) break;
      this.look();
    }
    failure ??= solver.finish();
    const error = failure && describeFailure(failure, this.scene);
    const reached = Math.min(failure?.time ?? Infinity, grid.end);
    const trusted = error?.code === 'blow-up' ? failure!.time - solver.timeError : Infinity;
    yield rows.take(trusted, reached);
    return this.end(error, trusted);
  }

  /** Records the next row that the present step holds, and tells whether there was one. */
  private recordNext(): boolean {
    const { step } = this.solver;
    let t = this.nextRow < this.grid.rows ? this.grid.timeOf(this.nextRow) : Infinity;
    if (t <= step.t1) this.nextRow++;
    else if (this.withSteps && this.lastRecorded < step.t1) t = step.t1;
    else return false;
    if (!this.withSteps || t > this.lastRecorded) this.recorder.record(step, t);
    this.lastRecorded = t;
    this.work += OVERHEAD + this.recorder.cost;
    return true;
  }

  private look(): void {
    const { step, effort, floor } = this.solver;
    this.work += OVERHEAD + effort;
    this.watch.look(step, floor);
    const element = this.findPulse?.(step.t0, step.t1);
    if (!element) return;
    this.warnings.push(diagnose('stepSkipsSwitch', { time: step.t0, step: this.scene.fixedStep! }, { element }));
    this.findPulse = undefined;
  }

  private end(error: Diagnostic | undefined, trusted = Infinity): RunEnd {
    const seen = this.watch.diagnostics.filter(({ values }) => (values as { time: number }).time <= trusted);
    const columnWarnings = this.recorder.diagnostics.filter(({ element }) => !error || element !== error.element);
    return {
      diagnostics: [...this.warnings, ...seen, ...columnWarnings, ...(error ? [error] : [])],
      statistics: { ...this.solver.statistics, evaluator: this.evaluator },
    };
  }
}

function solverFor(model: Model, system: ModelSystem, { start, end }: Grid, settings: Settings): Solver {
  const { method, step, rtol, atol } = settings;
  const tableau = FIXED_STEP_TABLEAUS.find(({ name }) => name === method);
  if (tableau) return new FixedStepSolver(system, system.initial, start, end, tableau, step ?? 1);
  // The states after the compartments are running totals, which may have either sign.
  const signed = Array.from(
    system.initial,
    (_, i) => i >= model.compartments.length || !!model.compartments[i]!.signed,
  );
  return new AdaptiveSolver(system, system.initial, start, end, method as AdaptiveMethod, { rtol, atol, signed });
}
