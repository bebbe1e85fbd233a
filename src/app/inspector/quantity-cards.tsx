import { blocksOf, freePlace, sizeOfBlock, snapped } from '../../diagram/blocks.ts';
import { usersOf } from '../../edit/slots.ts';
import { setValue } from '../../edit/values.ts';
import { text } from '../../messages/index.ts';
import type { ElementRef } from '../../model/elements.ts';
import type { Formula, Model, NamedFormula, Parameter } from '../../model/model.ts';
import { canonicalName } from '../../model/names.ts';
import { visibleBox } from '../canvas/viewport.ts';
import { selectStructure } from '../state/derived.ts';
import { edit, useModel } from '../state/document.ts';
import { Checkbox } from '../ui/form.tsx';
import { NumberField } from '../ui/typed-field.tsx';
import { FormulaField } from './formula-field.tsx';
import { Header, More, PlotCheckbox, ValueNow, WordsField } from './parts.tsx';

type Owner = ElementRef<'parameters' | 'formulas'>;

function setOnCanvas(model: Model, owner: Owner, shown: boolean): void {
  const { x, y, height } = visibleBox();
  const wanted = { ...snapped({ x, y: y - 0.38 * height }), ...sizeOfBlock(model, owner) };
  const others = blocksOf(model).map((block) => block.box);
  model[owner.list][owner.index]!.position = shown ? freePlace(wanted, others) : undefined;
}

function SharedFields({ owner }: { owner: Owner }) {
  const { name, position } = useModel((model) => model[owner.list][owner.index]!);
  return (
    <More>
      <WordsField owner={owner} field="label" />
      <WordsField owner={owner} field="unit" />
      <Checkbox
        label={text.inspector.onCanvas}
        checked={position !== undefined}
        onChange={(shown) => edit((model) => setOnCanvas(model, owner, shown))}
      />
      <PlotCheckbox label={text.inspector.plot} column={name} />
    </More>
  );
}

export function ParameterCard({ index, parameter }: { index: number; parameter: Parameter }) {
  const owner = { list: 'parameters', index } as const;
  const users = usersOf(useModel(selectStructure), new Set([canonicalName(parameter.name)]));
  return (
    <>
      <Header owner={owner}>
        <span className="ends">=</span>
        <NumberField
          aria-label={text.inspector.value}
          value={parameter.value}
          onCommit={(value) => edit((model) => setValue(model, owner, value))}
        />
      </Header>
      <p className="muted">{users.length ? text.inspector.usedBy(users) : text.inspector.unused}</p>
      <SharedFields owner={owner} />
    </>
  );
}

export function FormulaCard({ index, formula }: { index: number; formula: NamedFormula }) {
  const owner = { list: 'formulas', index } as const;
  function write(model: Model, typed: Formula) {
    model.formulas[index]!.formula = typed;
    delete model.formulas[index]!.automatic;
  }
  return (
    <>
      <Header owner={owner}>
        <span className="ends clipped">{formula.label}</span>
      </Header>
      <FormulaField
        label={text.inspector.formula}
        owner={owner}
        field="formula"
        formula={formula.formula}
        write={write}
      >
        {formula.automatic ? <p>{text.inspector.automatic}</p> : <ValueNow name={formula.name} />}
      </FormulaField>
      <SharedFields owner={owner} />
    </>
  );
}
