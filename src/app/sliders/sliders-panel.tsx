import { applyScenario, isInScenario, setValue } from '../../edit/values.ts';
import { text } from '../../messages/index.ts';
import type { Model } from '../../model/model.ts';
import { edit, useModel } from '../state/document.ts';
import { Menu, MenuChoice, MenuChoices } from '../ui/menu.tsx';
import { Slider } from './slider.tsx';

function Scenarios() {
  const scenarios = useModel((model) => model.scenarios);
  const present = useModel((model) => model.scenarios?.findIndex((scenario) => isInScenario(model, scenario)) ?? -1);
  if (!scenarios?.length) return null;
  const title = scenarios[present]?.name ?? text.sliders.ownValues;
  return (
    <Menu className="small" title={title} label={`${text.sliders.scenario}: ${title}`}>
      <MenuChoices
        value={String(present)}
        onValueChange={(index) => edit((model) => applyScenario(model, scenarios[Number(index)]!))}
      >
        {scenarios.map(({ name }, index) => (
          <MenuChoice key={index} value={String(index)}>
            {name}
          </MenuChoice>
        ))}
      </MenuChoices>
    </Menu>
  );
}

function resetAll(model: Model): void {
  for (const list of ['parameters', 'compartments'] as const)
    model[list].forEach(({ original }, index) => original === undefined || setValue(model, { list, index }, original));
}

export function SlidersPanel() {
  const parameters = useModel((model) => model.parameters);
  const compartments = useModel((model) => model.compartments);
  const sliders = [
    ...parameters.map((element, index) => ({ list: 'parameters' as const, index, element, value: element.value })),
    ...compartments.flatMap((element, index) =>
      typeof element.initial === 'number' && element.max !== undefined
        ? [{ list: 'compartments' as const, index, element, value: element.initial }]
        : [],
    ),
  ];
  return (
    <section className="panel sliders" aria-label={text.sliders.heading}>
      <header>
        <h2>{text.sliders.heading}</h2>
        {sliders.some(({ element }) => element.original !== undefined) && (
          <button type="button" className="button small" onClick={() => edit(resetAll)}>
            {text.sliders.resetAll}
          </button>
        )}
        <Scenarios />
      </header>
      {sliders.length === 0 ? (
        <p className="empty">{text.sliders.none}</p>
      ) : (
        <ul className="panel-body">
          {sliders.map((slider) => (
            <Slider key={`${slider.list} ${slider.index}`} {...slider} />
          ))}
        </ul>
      )}
    </section>
  );
}
