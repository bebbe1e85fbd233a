import { Pin } from 'lucide-react';
import { kindOf } from '../../edit/kinds.ts';
import { looksBack } from '../../edit/slots.ts';
import { text } from '../../messages/index.ts';
import { FIRST_CHANCE } from '../chance/chance-strip.tsx';
import { useResults } from '../runs/results.ts';
import { edit, useModel } from '../state/document.ts';
import { IconButton } from '../ui/form.tsx';
import { pinRun } from './compare.tsx';
import { CurvesMenu } from './curves-menu.tsx';

function LogSwitch() {
  const on = useModel((model) => Boolean(model.view?.log));
  const toggle = () => edit((model) => void ((model.view ??= {}).log = !on || undefined));
  return (
    <button type="button" className="button" title={text.plot.logAbout} aria-pressed={on} onClick={toggle}>
      {text.plot.log}
    </button>
  );
}

function ChanceSwitch() {
  const on = useModel((model) => model.view?.chance !== undefined);
  const possible = useModel((model) => kindOf(model) === 'continuous' && !looksBack(model));
  const toggle = () => edit((model) => void ((model.view ??= {}).chance = on ? undefined : { ...FIRST_CHANCE }));
  if (!possible && !on) return null;
  return (
    <button type="button" className="button" title={text.chance.about} aria-pressed={on} onClick={toggle}>
      {text.chance.toggle}
    </button>
  );
}

function PinButton() {
  const stale = useResults(({ state }) => state === 'stale');
  return <IconButton icon={Pin} label={text.runs.pin} disabled={stale} onClick={pinRun} />;
}

export const TOOLS = { curves: CurvesMenu, log: LogSwitch, chance: ChanceSwitch, pin: PinButton };
