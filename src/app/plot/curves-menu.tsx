import { plainSymbol } from '../../formula/markup.ts';
import { text } from '../../messages/index.ts';
import { totalColumn } from '../../model/elements.ts';
import { nameInWords } from '../../model/names.ts';
import { isPlotted, setPlotted } from '../runs/series.ts';
import { edit, useModel } from '../state/document.ts';
import { Menu, MenuCheck, MenuGroup } from '../ui/menu.tsx';

function Choices() {
  const model = useModel((it) => it);
  const groups = {
    compartments: model.compartments.map(({ name }) => [name, plainSymbol(name)]),
    flows: model.flows.map(({ name }) => [name, nameInWords(name)]),
    totals: model.flows.map(({ name }) => [totalColumn(name), text.plot.total(nameInWords(name))]),
    formulas: model.formulas.map(({ name }) => [name, plainSymbol(name)]),
  };
  return Object.entries(groups).map(
    ([group, columns]) =>
      columns.length > 0 && (
        <MenuGroup key={group} title={text.plot.groups[group as keyof typeof groups]}>
          {columns.map(([column, title], i) => (
            <MenuCheck
              key={i}
              checked={isPlotted(model, column!)}
              onCheckedChange={(on) => edit((draft) => setPlotted(draft, column!, on))}
            >
              {title}
            </MenuCheck>
          ))}
        </MenuGroup>
      ),
  );
}

export const CurvesMenu = () => (
  <Menu title={text.plot.curves}>
    <Choices />
  </Menu>
);
