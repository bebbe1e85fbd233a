import { TriangleAlert } from 'lucide-react';
import { text } from '../../messages/index.ts';
import { solveAgain, stopSolving } from '../runs/keep-solving.ts';
import { useDiagnostics, useResults } from '../runs/results.ts';
import { select } from '../state/selection.ts';
import { sentenceOf } from '../ui/diagnostic-words.ts';
import { momentIn } from './moment.ts';

const SmallButton = ({ label, run }: { label: string; run(): void }) => (
  <button type="button" className="button outlined small" onClick={run}>
    {label}
  </button>
);

/** How a long run is getting on. */
export function Progress() {
  const { run, state } = useResults();
  if (state === 'crashed' || (state === 'stopped' && run))
    return (
      <div className="card progress" role="status">
        {state === 'crashed' ? text.status.crashed : text.status.stopped(momentIn(run!.model, run!.reached))}
        <SmallButton label={text.status.runAgain} run={solveAgain} />
      </div>
    );
  if (state !== 'solving' || !run) return null;
  const { start, end } = run.model.time;
  const share = (run.reached - start) / (end - start);
  return (
    <div className="card progress">
      <progress aria-label={text.status.solving} value={share} />
      {text.status.percent(Math.floor(100 * share))}
      <SmallButton label={text.status.stop} run={stopSolving} />
    </div>
  );
}

/** The model's errors and warnings, the first in full. */
export function Faults() {
  const [first, ...others] = useDiagnostics();
  const stale = useResults(({ state, run }) => state === 'stale' && run !== undefined);
  if (!first) return null;
  const { element, severity } = first;
  const editable = element && element.list !== 'events' && element.list !== 'tables';
  return (
    <div className="fault" role="status" data-severity={severity} data-over={stale || undefined}>
      <TriangleAlert size={15} aria-hidden />
      <div>
        <p>
          {stale && <strong>{text.status.stale} </strong>}
          {sentenceOf(first)}
        </p>
        {others.length > 0 && (
          <details>
            <summary>{text.status.more(others.length)}</summary>
            {others.slice(0, 20).map((other, i) => (
              <p key={i}>{sentenceOf(other)}</p>
            ))}
          </details>
        )}
      </div>
      {editable && <SmallButton label={text.status.show} run={() => select(element)} />}
    </div>
  );
}
