import { Tabs } from 'radix-ui';
import { lazy, Suspense, useState } from 'react';
import { kindOf, looksBack } from '../../edit/kinds.ts';
import { ChanceStrip, FIRST_CHANCE } from '../chance/chance-strip.tsx';
import type { Run } from '../runs/run.ts';
import { text } from '../../messages/index.ts';
import { useResults } from '../runs/results.ts';
import { edit, useModel } from '../state/document.ts';
import { TimeChart } from './time-chart.tsx';
import { ComparedRuns, GhostNote, pinRun } from './compare.tsx';
import { CurvesMenu } from './curves-menu.tsx';
import { Legend } from './legend.tsx';
import { Playback } from './playback.tsx';
import { Settings } from './settings.tsx';
import { Faults, Progress } from './status.tsx';
import { Table } from './table.tsx';

const SpaceView = lazy(() => import('../space/space-view.tsx'));
const SweepView = lazy(() => import('../sweep/sweep-view.tsx'));

function ChanceSwitch() {
  const on = useModel((model) => model.view?.chance !== undefined);
  const possible = useModel((model) => kindOf(model) === 'continuous' && !looksBack(model));
  if (!possible && !on) return null;
  return (
    <button
      type="button"
      className="button"
      title={text.chance.about}
      aria-pressed={on}
      onClick={() => edit((model) => void ((model.view ??= {}).chance = on ? undefined : { ...FIRST_CHANCE }))}
    >
      {text.chance.toggle}
    </button>
  );
}

function Plot({ run }: { run: Run }) {
  const chance = useModel((model) => model.view?.chance);
  return (
    <>
      <Suspense fallback={<div className="chart" />}>
        {run.field ? <SpaceView run={run} /> : <TimeChart run={run} />}
      </Suspense>
      {chance && <ChanceStrip {...chance} />}
      <div className="row">
        <Playback run={run} />
        <GhostNote />
      </div>
      <ComparedRuns />
      <Legend run={run} />
    </>
  );
}

function Tools({ tab }: { tab: string }) {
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
      {tab === 'chart' && <ChanceSwitch />}
      {tab !== 'sweep' && (
        <button type="button" className="button" disabled={!canPin} onClick={pinRun}>
          {' '}
          {text.runs.pin}{' '}
        </button>
      )}
    </>
  );
}

export function ResultsPanel() {
  const run = useResults((results) => results.run);
  const state = useResults((results) => results.state);
  const [tab, setTab] = useState('chart');
  const isEmpty = useModel((model) => model.compartments.length === 0);
  const hint = isEmpty && <p className="empty">{text.plot.empty}</p>;
  return (
    <Tabs.Root asChild value={tab} onValueChange={setTab}>
      <section className="results" aria-label={text.plot.label} data-state={state}>
        <header>
          <Tabs.List className="tabs" aria-label={text.plot.label}>
            <Tabs.Trigger value="chart">{text.plot.chart}</Tabs.Trigger>
            <Tabs.Trigger value="table">{text.plot.table}</Tabs.Trigger>
            <Tabs.Trigger value="sweep">{text.sweep.tab}</Tabs.Trigger>
          </Tabs.List>
          {run && <Tools tab={tab} />}
          <Settings />
        </header>
        <div className="results-body">
          <Faults />
          <Progress />
          <Tabs.Content value="chart" className="tab" tabIndex={-1}>
            {run ? <Plot run={run} /> : hint}
          </Tabs.Content>
          <Tabs.Content value="table" className="tab" tabIndex={-1}>
            {run ? <Table run={run} /> : hint}
            {run?.field && <Playback run={run} />}
          </Tabs.Content>
          <Tabs.Content value="sweep" className="tab" tabIndex={-1}>
            <Suspense>
              <SweepView />
            </Suspense>
          </Tabs.Content>
        </div>
      </section>
    </Tabs.Root>
  );
}
