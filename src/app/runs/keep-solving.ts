import { checkModel } from '../../compile/check.ts';
import { essenceOf, valuesOf } from '../../edit/essence.ts';
import { isError } from '../../model/diagnostics/diagnostic.ts';
import type { Model } from '../../model/model.ts';
import { MAIN_LANE } from '../../worker/protocol.ts';
import { useClock } from '../state/clock.ts';
import { derive, selectFaults, selectStructure } from '../state/derived.ts';
import { currentModel, useDocument } from '../state/document.ts';
import { useResults } from './results.ts';
import { isWhole } from './run.ts';
import { plottedColumns } from './series.ts';
import { Solver } from './solver.ts';

export const MOST_PINS = 8;

const solver = new Solver(() => useResults.setState({ state: 'crashed' }));

const selectEssence = derive([selectStructure, (model) => JSON.stringify(valuesOf(model))], essenceOf);
export const selectPlot = derive([(model) => JSON.stringify(plottedColumns(model))], plottedColumns);

const orderFor = (model: Model) => ({ model, plot: selectPlot(currentModel()), zoom: useClock.getState().zoom });

function solveMain(): void {
  const model = selectEssence(currentModel());
  if (selectFaults(currentModel()).some(isError)) {
    solver.stop(MAIN_LANE);
    return useResults.setState({ state: 'stale', diagnostics: [] });
  }
  if (model.compartments.length + model.formulas.length + model.flows.length === 0) {
    solver.stop(MAIN_LANE);
    return useResults.setState({ run: undefined, state: 'current', diagnostics: [] });
  }
  solver.solve(MAIN_LANE, orderFor(model), (run) => {
    const diagnostics = run.ending?.diagnostics ?? [];
    const failedAtOnce = diagnostics.some(isError) && run.time.length < 2;
    if (failedAtOnce) useResults.setState({ diagnostics, state: 'stale' });
    else useResults.setState({ run, diagnostics, state: run.ending ? 'current' : 'solving' });
  });
}

function solvePins(): void {
  const models = (currentModel().pins ?? []).slice(0, MOST_PINS).map((pin) => pin.model);
  useResults.setState(({ pinned }) => ({ pinned: new Map([...pinned].filter(([model]) => models.includes(model))) }));
  for (let i = 0; i < MOST_PINS; i++) {
    const model = models[i];
    solver.stop(`pin ${i}`);
    if (!model || checkModel(model).some(isError)) continue;
    solver.solve(`pin ${i}`, orderFor(model), (run) =>
      useResults.setState(({ pinned }) => ({ pinned: new Map(pinned).set(model, run) })),
    );
  }
}

export function solveAgain(): void {
  solveMain();
  solvePins();
}

export function stopSolving(): void {
  solver.stop(MAIN_LANE);
  useResults.setState({ state: 'stopped' });
}

/** Keeps the results in step with the model: there is no Run button. */
export function keepSolving(): void {
  let seen: { structure?: Model; essence?: Model; plot?: string[] } = {};
  useDocument.subscribe(({ model, past, opening }, before) => {
    const earlier = seen;
    seen = { structure: selectStructure(model), essence: selectEssence(model), plot: selectPlot(model) };
    const opened = opening !== before.opening;
    const { run, state } = useResults.getState();
    if (opened) useResults.setState({ run: undefined, ghost: undefined });
    else if (seen.structure !== earlier.structure) useResults.setState({ ghost: undefined });
    // The history is a new list at each new undo step, and so at the start of a gesture.
    else if (seen.essence !== earlier.essence && past !== before.past && run && isWhole(run) && state === 'current')
      useResults.setState({ ghost: run });
    if (opened || seen.plot !== earlier.plot) return solveAgain();
    if (seen.essence !== earlier.essence) solveMain();
    const [pins = [], pinsBefore = []] = [model.pins, before.model.pins];
    if (pins.length !== pinsBefore.length || pins.some((pin, i) => pin.model !== pinsBefore[i]!.model)) solvePins();
  });
  useClock.subscribe(({ zoom }, before) => zoom !== before.zoom && solveAgain());
}
