import { useEffect } from 'react';
import { create } from 'zustand';
import type { Diagnostic } from '../../model/diagnostics/diagnostic.ts';
import type { EnsembleProgress } from '../pool/index.ts';
import { gridOf } from '../runs/grid.ts';
import { selectPlot } from '../runs/keep-solving.ts';
import { seriesOf } from '../runs/series.ts';
import { selectEssence, selectIsSound } from '../state/derived.ts';
import { useModel } from '../state/document.ts';

const LEAST_ROWS = 150;

export interface Ensemble {
  time: Float64Array;
  done: number;
  /** By canonical name. */
  columns: ReadonlyMap<string, EnsembleProgress['columns'][number]>;
}

export const useEnsemble = create<{ ensemble?: Ensemble; diagnostics: readonly Diagnostic[]; stop?(): void }>(() => ({
  diagnostics: [],
}));

const clear = () => useEnsemble.setState({ ensemble: undefined, diagnostics: [], stop: undefined });

/** Keeps the ensemble in step with the model, for as long as the caller is on the page. */
export function useEnsembleRuns(runs: number, seed: number): void {
  const model = useModel(selectEssence);
  const plot = useModel(selectPlot);
  const sound = useModel(selectIsSound);
  useEffect(() => {
    const series = seriesOf(model, plot);
    if (!sound || series.length === 0) return clear();
    const times = gridOf(model, undefined, LEAST_ROWS).times();
    const time = Float64Array.from(times);
    const started = import('../pool/index.ts').then(({ startEnsemble }) =>
      startEnsemble(model, { runs, seed, times, columns: series.map(({ column }) => column) }, (progress) => {
        const { done, finished, diagnostics } = progress;
        const columns = new Map(progress.columns.map((column, c) => [series[c]!.key, column]));
        useEnsemble.setState({
          ensemble: done > 0 ? { time, done, columns } : undefined,
          diagnostics,
          stop: finished ? undefined : stop,
        });
      }),
    );
    function stop() {
      void started.then((halt) => halt());
      useEnsemble.setState({ stop: undefined });
    }
    useEnsemble.setState({ stop });
    return stop;
  }, [model, plot, sound, runs, seed]);
  useEffect(() => clear, []);
}
