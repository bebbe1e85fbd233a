import { useRef } from 'react';
import { plainSymbol } from '../../formula/markup.ts';
import { replaceNames } from '../../formula/mentions.ts';
import { canonicalName } from '../../model/names.ts';
import { text } from '../../messages/index.ts';
import { endOf, sharesOf, totalColumn } from '../../model/elements.ts';
import type { Flow, FlowEnd, Formula } from '../../model/model.ts';
import { edit } from '../state/document.ts';
import { FormulaField } from './formula-field.tsx';
import { Kernel } from './kernel.tsx';
import { EmptyPartnerNote, LawPicker, PartnerPicker } from './law-picker.tsx';
import { Header, More, PlotCheckbox, ValueNow, WordsField } from './parts.tsx';

const nameOfEnd = (end: FlowEnd | undefined) =>
  sharesOf(end)
    .map((share) => plainSymbol(share.compartment))
    .join(' + ') || text.canvas.outside;

function setMultiplier(flow: Flow, side: 'from' | 'to', compartment: string, multiplier: Formula): void {
  flow[side] = endOf(
    sharesOf(flow[side]).map((share) => (share.compartment === compartment ? { compartment, multiplier } : share)),
  );
}

/** The rate turns round with the arrow, or the flow would drain its new source without regard to its size. */
function reverse(flow: Flow): void {
  const [source, target] = [flow.from, flow.to].map((end) => sharesOf(end)[0]?.compartment);
  if (source && target)
    flow.rate = replaceNames(
      flow.rate,
      new Map([
        [canonicalName(source), target],
        [canonicalName(target), source],
      ]),
    );
  [flow.from, flow.to] = [flow.to, flow.from];
}

export function FlowCard({ index, flow }: { index: number; flow: Flow }) {
  const owner = { list: 'flows', index } as const;
  const rate = useRef<HTMLDivElement>(null);
  return (
    <>
      <Header owner={owner}>
        <span className="ends clipped">
          {nameOfEnd(flow.from)} → {nameOfEnd(flow.to)}
        </span>
        <LawPicker index={index} onOwnFormula={() => rate.current?.querySelector('input')?.select()} />
      </Header>
      <div ref={rate}>
        <FormulaField
          label={text.inspector.rate}
          owner={owner}
          field="rate"
          formula={flow.rate}
          write={(model, formula) => (model.flows[index]!.rate = formula)}
        >
          <ValueNow name={flow.name} isRate />
        </FormulaField>
      </div>
      <EmptyPartnerNote index={index} />
      <Kernel formula={flow.rate} />
      <More>
        <WordsField owner={owner} field="label" />
        <PartnerPicker index={index} />
        <p className="wide muted">{text.inspector.multipliersAbout}</p>
        {(['from', 'to'] as const).flatMap((side) =>
          sharesOf(flow[side]).map(({ compartment, multiplier }) => {
            const label = text.inspector[side === 'from' ? 'multiplierFrom' : 'multiplierTo'](compartment);
            return (
              <div className="labelled" key={`${side}.${compartment}`}>
                <span>{label}</span>
                <FormulaField
                  label={label}
                  owner={owner}
                  field={`${side}.${compartment}`}
                  formula={multiplier}
                  write={(model, formula) => setMultiplier(model.flows[index]!, side, compartment, formula)}
                />
              </div>
            );
          }),
        )}
        <div className="wide row">
          <PlotCheckbox label={text.inspector.plotRate} column={flow.name} />
          <PlotCheckbox label={text.inspector.plotTotal} column={totalColumn(flow.name)} />
          <button
            type="button"
            className="button outlined small"
            onClick={() => edit((model) => reverse(model.flows[index]!))}
          >
            {text.inspector.reverse}
          </button>
        </div>
      </More>
    </>
  );
}
