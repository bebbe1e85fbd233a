import { checkModel } from '../../compile/check.ts';
import { structureKey } from '../../edit/essence.ts';
import { isError } from '../../model/diagnostics/diagnostic.ts';
import type { Model } from '../../model/model.ts';
import { MAIN_LANE } from '../../worker/protocol.ts';
import { useClock } from '../state/clock.ts';
import { derive, selectEssence, selectIsSound, selectStructure } from '../state/derived.ts';
import { currentModel, useDocument } from '../state/document.ts';
import { selectCompared } from './compared.ts';
import { useResults } from './results.ts';
import { isWhole, type Run } from './run.ts';
import { plottedColumns } from './series.ts';
import { Solver } from './solver.ts';

const solver = new Solver(() => useResults.setState({ state: 'crashed' }));

/** Changes unless two runs differ only by what can be dragged: values, events and tables. */
const selectShape = derive([selectStructure], (model) =>
  structureKey({ ...model, events: undefined, tables: undefined }),
);
export const selectPlot = derive([(model) => JSON.stringify(plottedColumns(model))], plottedColumns);

const orderFor = (model: Model) => ({ model, plot: selectPlot(currentModel()), zoom: useClock.getState().zoom });

function solveMain(): void {
  const model = selectEssence(currentModel());
  if (!selectIsSound(currentModel())) {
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

/** What each lane of a pin or a scenario was last asked for. */
const asked = new Map<string, string>();

function solveCompared(): void {
  const compared = selectCompared(currentModel());
  const keep = (id: string, run?: Run) =>
    useResults.setState((results) => {
      const runs = new Map(results.compared);
      if (run) runs.set(id, run);
      else runs.delete(id);
      return { compared: runs };
    });
  const drop = (id: string) => {
    solver.stop(id);
    asked.delete(id);
    keep(id);
  };
  for (const id of asked.keys()) if (!compared.some((one) => one.id === id)) drop(id);
  for (const { id, model } of compared) {
    const order = JSON.stringify(orderFor(model));
    if (asked.get(id) === order) continue;
    asked.set(id, order);
    if (checkModel(model).some(isError)) drop(id);
    else solver.solve(id, orderFor(model), (run) => keep(id, run));
  }
}

export function solveAgain(): void {
  asked.forEach((_, id) => asked.set(id, ''));
  solveMain();
  solveCompared();
}

export function stopSolving(): void {
  solver.stop(MAIN_LANE);
  useResults.setState({ state: 'stopped' });
}

/** Keeps the results in step with the model: there is no Run button. */
export function keepSolving(): void {
  let seen: { shape?: string; essence?: Model; plot?: string[]; compared?: object } = {};
  useDocument.subscribe(({ model, past, opening }, before) => {
    const earlier = seen;
    seen = {
      shape: selectShape(model),
      essence: selectEssence(model),
      plot: selectPlot(model),
      compared: selectCompared(model),
    };
    const opened = opening !== before.opening;
    const { run, state } = useResults.getState();
    if (opened) useResults.setState({ run: undefined, ghost: undefined, compared: new Map() });
    else if (seen.shape !== earlier.shape) useResults.setState({ ghost: undefined });
    // The history is a new list at each new undo step, and so at the start of a gesture.
    else if (seen.essence !== earlier.essence && past !== before.past && run && isWhole(run) && state === 'current')
      useResults.setState({ ghost: run });
    if (opened || seen.plot !== earlier.plot) return solveAgain();
    if (seen.essence !== earlier.essence) solveMain();
    if (seen.compared !== earlier.compared) solveCompared();
  });
  useClock.subscribe(({ zoom }, before) => zoom !== before.zoom && solveAgain());
}
