import { useEffect, useState } from 'react';
import { create } from 'zustand';
import type { MethodsOptions } from '../../analysis/methods/paths.ts';
import { text } from '../../messages/index.ts';
import { formatBrief } from '../../messages/numbers.ts';
import type { Model } from '../../model/model.ts';
import { FaultList } from '../plot/status.tsx';
import { seriesOf } from '../runs/series.ts';
import { useModel } from '../state/document.ts';
import { useTask } from '../tasks/use-task.ts';
import { sentenceOf } from '../ui/diagnostic-words.ts';
import { ErrorChart } from './error-chart.tsx';
import './methods.css';
import { PathsChart } from './paths-chart.tsx';
import { choiceOf, SeriesSelect } from './series-select.tsx';
import { useStoppable } from '../tasks/use-stoppable.tsx';
import { TableauEditor } from './tableau-editor.tsx';
import { readTableau, type TypedTableau } from './typed-tableau.ts';

const CHARTS = ['time', 'plane', 'error'] as const;
const STEPS = [
  1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 64, 80, 100, 128, 160, 200, 320, 500, 1000, 2000, 5000,
];

/** Outlives the view, so that a look at another one does not cost the typing. */
const useOwn = create<TypedTableau & { isShown: boolean }>(() => ({ stages: 2, cells: {}, isShown: false }));

const titlesOf = (model: Model, { columns }: MethodsOptions) => seriesOf(model, columns).map(({ title }) => title);

interface PathsProps {
  options: MethodsOptions;
  steps: number | undefined;
  setSteps(steps: number): void;
}

function Paths({ options, steps: chosen, setSteps }: PathsProps) {
  const { result, busy, diagnostics, status } = useStoppable(useTask('compareMethods', { ...options, steps: chosen }));
  const { start, end, unit } = useModel((model) => model.time);
  // Once guessed, the number holds still under the model's sliders.
  useEffect(() => void (chosen === undefined && result && setSteps(result.value.steps)), [chosen, result, setSteps]);
  const steps = chosen ?? result?.value.steps ?? 1;
  const size = text.methods.stepSize(steps, formatBrief((end - start) / steps), unit);
  return (
    <div className="method-results" aria-busy={busy}>
      {status}
      <FaultList diagnostics={diagnostics} />
      {result && (
        <>
          <PathsChart comparison={result.value} model={result.model} titles={titlesOf(result.model, result.options)} />
          <div className="strip step-slider">
            {text.methods.steps}
            <input
              type="range"
              aria-label={text.methods.steps}
              aria-valuetext={size}
              max={STEPS.length - 1}
              value={STEPS.indexOf(steps)}
              style={{ '--share': STEPS.indexOf(steps) / (STEPS.length - 1) }}
              onChange={({ target }) => setSteps(STEPS[target.valueAsNumber]!)}
            />
            <strong>{size}</strong>
          </div>
        </>
      )}
    </div>
  );
}

function Errors({ options }: { options: MethodsOptions }) {
  const { result, busy, diagnostics, status } = useStoppable(useTask('measureConvergence', options));
  const failure = result?.value.failure;
  return (
    <div className="method-results" aria-busy={busy}>
      {status}
      <FaultList diagnostics={diagnostics} />
      {failure && <p className="empty">{text.methods.noReference(sentenceOf(failure))}</p>}
      {result && !failure && (
        <ErrorChart convergence={result.value} title={titlesOf(result.model, result.options)[0]!} />
      )}
    </div>
  );
}

export default function MethodsView() {
  const model = useModel((it) => it);
  const typed = useOwn();
  const [wantedChart, setChart] = useState<(typeof CHARTS)[number]>('time');
  const [up, setUp] = useState<string>();
  const [wantedAcross, setAcross] = useState<string>();
  const [steps, setSteps] = useState<number>();
  const { all, series } = choiceOf(model, up);
  if (!series) return <p className="empty">{text.methods.none}</p>;

  const others = all.filter((other) => other !== series);
  const charts = CHARTS.filter((name) => name !== 'plane' || others.length > 0);
  const chart = charts.includes(wantedChart) ? wantedChart : 'time';
  const across = chart === 'plane' ? (others.find(({ column }) => column === wantedAcross) ?? others[0]) : undefined;
  const reading = readTableau(typed);
  const options = {
    columns: across ? [series.column, across.column] : [series.column],
    own:
      typed.isShown && reading.verdict ? { name: 'own', order: reading.verdict.order, ...reading.filled } : undefined,
  };
  return (
    <div className="methods">
      <div className="strip">
        {charts.map((name) => (
          <button
            key={name}
            type="button"
            className="button small"
            aria-pressed={name === chart}
            onClick={() => setChart(name)}
          >
            {text.methods.charts[name]}
          </button>
        ))}
        <SeriesSelect label={text.methods.quantity} all={all} series={series} onChange={setUp} />
        {across && text.methods.against}
        {across && <SeriesSelect label={text.methods.across} all={others} series={across} onChange={setAcross} />}
        <button
          type="button"
          className="button small outlined end"
          aria-pressed={typed.isShown}
          onClick={() => useOwn.setState({ isShown: !typed.isShown })}
        >
          {text.tableau.toggle}
        </button>
      </div>
      {typed.isShown && <TableauEditor typed={typed} reading={reading} onChange={(next) => useOwn.setState(next)} />}
      {chart === 'error' ? <Errors options={options} /> : <Paths options={options} steps={steps} setSteps={setSteps} />}
    </div>
  );
}
