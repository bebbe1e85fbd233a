import { Check, ChevronDown, Trash2 } from 'lucide-react';
import { useState, type SubmitEvent } from 'react';
import {
  applyScenario,
  isInScenario,
  missingFor,
  removeScenario,
  saveScenario,
  setOverlaid,
} from '../../edit/scenarios.ts';
import { text } from '../../messages/index.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Scenario } from '../../model/model.ts';
import { currentModel, edit, useModel } from '../state/document.ts';
import { notify } from '../state/notices.ts';
import { IconButton } from '../ui/form.tsx';
import { Popup } from '../ui/popup.tsx';

function switchTo(scenario: Scenario): void {
  edit((model) => applyScenario(model, scenario));
  const missing = missingFor(currentModel(), scenario);
  if (missing.length) notify({ message: text.scenarios.partly(scenario.name, missing) });
}

function SaveForm() {
  const [name, setName] = useState('');
  const replaces = useModel((model) => model.scenarios?.some((scenario) => scenario.name === name.trim()));
  function save(event: SubmitEvent) {
    event.preventDefault();
    edit((model) => saveScenario(model, name.trim()));
    setName('');
  }
  return (
    <form className="row" onSubmit={save}>
      <input
        type="text"
        aria-label={text.scenarios.name}
        placeholder={text.scenarios.name}
        maxLength={LIMITS.nameCharacters}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <button type="submit" className="button outlined" disabled={!name.trim()}>
        {replaces ? text.scenarios.replace : text.scenarios.save}
      </button>
    </form>
  );
}

/** Named sets of values: switch to one, draw it behind the curves, or save the present values as one. */
export function Scenarios() {
  const [open, setOpen] = useState(false);
  const scenarios = useModel((model) => model.scenarios) ?? [];
  const overlay = useModel((model) => model.view?.overlay) ?? [];
  const present = useModel(
    (model) => model.scenarios?.findLastIndex((scenario) => isInScenario(model, scenario)) ?? -1,
  );
  const title = scenarios[present]?.name;
  const trigger = (
    <button type="button" className="button small" aria-label={title && text.scenarios.present(title)}>
      <span className="clipped">{title ?? text.scenarios.label}</span>
      <ChevronDown size={13} aria-hidden />
    </button>
  );
  return (
    <Popup label={text.scenarios.label} className="scenarios" trigger={trigger} open={open} onOpenChange={setOpen}>
      {scenarios.length === 0 ? (
        <p className="muted">{text.scenarios.none}</p>
      ) : (
        <ul>
          {scenarios.map((scenario, index) => (
            <li key={index} className="row">
              <button
                type="button"
                className="menu-item"
                aria-current={index === present}
                onClick={() => {
                  switchTo(scenario);
                  setOpen(false);
                }}
              >
                <span className="tick">{index === present && <Check size={14} aria-hidden />}</span>
                {scenario.name}
              </button>
              <button
                type="button"
                className="button small"
                aria-label={text.scenarios.overlayOf(scenario.name)}
                aria-pressed={overlay.includes(scenario.name)}
                onClick={() => edit((model) => setOverlaid(model, scenario.name, !overlay.includes(scenario.name)))}
              >
                {text.scenarios.overlay}
              </button>
              <IconButton
                icon={Trash2}
                label={text.scenarios.remove(scenario.name)}
                onClick={() => edit((model) => removeScenario(model, index))}
              />
            </li>
          ))}
        </ul>
      )}
      <SaveForm />
    </Popup>
  );
}
