import { Tabs } from 'radix-ui';
import { text } from '../../messages/index.ts';
import { useResults } from '../runs/results.ts';
import { edit, useModel } from '../state/document.ts';
import { Chart } from './chart.tsx';
import { GhostNote, pinRun, Pins } from './compare.tsx';
import { CurvesMenu } from './curves-menu.tsx';
import { Legend } from './legend.tsx';
import { Playback } from './playback.tsx';
import { Settings } from './settings.tsx';
import { Faults, Progress } from './status.tsx';
import { Table } from './table.tsx';

function Tools() {
  const log = useModel((model) => Boolean(model.view?.log));
  const canPin = useResults(({ state }) => state !== 'stale');
  return (
    <>
      <CurvesMenu />
      <button
        type="button"
        className="button"
        title={text.plot.logAbout}
        aria-pressed={log}
        onClick={() => edit((model) => void ((model.view ??= {}).log = !log || undefined))}
      >
        {text.plot.log}
      </button>
      <button type="button" className="button" disabled={!canPin} onClick={pinRun}>
        {text.runs.pin}
      </button>
    </>
  );
}

export function ResultsPanel() {
  const run = useResults((results) => results.run);
  const state = useResults((results) => results.state);
  const isEmpty = useModel((model) => model.compartments.length === 0);
  return (
    <Tabs.Root asChild defaultValue="chart">
      <section className="results" aria-label={text.plot.label} data-state={state}>
        <header>
          <Tabs.List className="tabs" aria-label={text.plot.label}>
            <Tabs.Trigger value="chart">{text.plot.chart}</Tabs.Trigger>
            <Tabs.Trigger value="table">{text.plot.table}</Tabs.Trigger>
          </Tabs.List>
          {run && <Tools />}
          <Settings />
        </header>
        <div className="results-body">
          <Faults />
          <Progress />
          <Tabs.Content value="chart" className="tab" tabIndex={-1}>
            {run ? (
              <>
                <Chart />
                <div className="row">
                  <Playback run={run} />
                  <GhostNote />
                </div>
                <Pins />
                <Legend run={run} />
              </>
            ) : (
              isEmpty && <p className="empty">{text.plot.empty}</p>
            )}
          </Tabs.Content>
          <Tabs.Content value="table" className="tab" tabIndex={-1}>
            {run ? <Table run={run} /> : isEmpty && <p className="empty">{text.plot.empty}</p>}
          </Tabs.Content>
        </div>
      </section>
    </Tabs.Root>
  );
}
