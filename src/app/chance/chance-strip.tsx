import { Dices } from 'lucide-react';
import { text } from '../../messages/index.ts';
import { formatBrief, formatShare } from '../../messages/numbers.ts';
import { useSeries } from '../plot/scene.ts';
import { edit } from '../state/document.ts';
import { IconButton } from '../ui/form.tsx';
import { useEnsemble, useEnsembleRuns } from './ensemble.ts';

export const FIRST_CHANCE = { runs: 200, seed: 1 };
const RUN_COUNTS = [20, 200, 1000, 5000];
const MOST_NAMED = 2;

/** Without runs that grow far beyond their start, there is no telling an early end from a late one. */
const takesOff = (highest: Float64Array) => Math.max(...highest) >= 20 * Math.max(1, highest[0]!);

function Extinctions() {
  const ensemble = useEnsemble((state) => state.ensemble);
  const dying = useSeries().flatMap(({ key, title, element }) => {
    const column = element.list === 'compartments' ? ensemble?.columns.get(key) : undefined;
    return column?.diedOut ? [{ key, title, ...column }] : [];
  });
  if (!ensemble) return null;
  if (dying.length === 0) return <span>{text.chance.noneDies}</span>;
  return dying
    .sort((a, b) => b.diedEarly - a.diedEarly || b.diedOut - a.diedOut)
    .slice(0, MOST_NAMED)
    .map(({ key, title, diedOut, diedEarly, q95 }) => (
      <strong key={key} className="dies-out" title={text.chance.earlyAbout}>
        {text.chance.diesOut(title, formatShare(diedOut))}
        {diedEarly > 0 && diedEarly < diedOut && takesOff(q95) && text.chance.early(formatShare(diedEarly))}
      </strong>
    ));
}

/** Runs the ensemble, and says what it found. */
export function ChanceStrip({ runs, seed }: typeof FIRST_CHANCE) {
  useEnsembleRuns(runs, seed);
  const { ensemble, stop } = useEnsemble();
  const change = (keys: Partial<typeof FIRST_CHANCE>) => edit((model) => void Object.assign(model.view!.chance!, keys));
  const done = ensemble?.done ?? 0;
  return (
    <div className="strip chance" aria-busy={stop !== undefined}>
      <select
        aria-label={text.chance.runs}
        value={runs}
        onChange={({ target }) => change({ runs: Number(target.value) })}
      >
        {[...new Set([...RUN_COUNTS, runs])].map((count) => (
          <option key={count} value={count}>
            {text.chance.count(formatBrief(count))}
          </option>
        ))}
      </select>
      <IconButton icon={Dices} label={text.chance.again} onClick={() => change({ seed: seed + 1 })} />
      <Extinctions />
      {done < runs && (stop || done > 0) ? (
        <span className="end so-far">{text.chance.soFar(formatBrief(done))}</span>
      ) : (
        <span className="end">
          <span className="band-key" />
          {text.chance.band}
        </span>
      )}
      {stop && (
        <button type="button" className="button outlined small" onClick={stop}>
          {text.status.stop}
        </button>
      )}
    </div>
  );
}
