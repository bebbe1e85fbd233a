import { KINDS, kindOf, setKind } from '../../edit/kinds.ts';
import { text } from '../../messages/index.ts';
import { edit, useModel } from '../state/document.ts';

/** Turns the same diagram into another kind of model. */
export function KindSwitch() {
  const present = useModel(kindOf);
  return (
    <div className="segments" role="radiogroup" aria-label={text.kinds.label}>
      {KINDS.map((kind) => (
        <label key={kind} title={text.kinds.about[kind]}>
          <input
            type="radio"
            name="kind"
            checked={kind === present}
            onChange={() => edit((model) => setKind(model, kind, text.parameterLabels))}
          />
          {text.kinds.names[kind]}
        </label>
      ))}
    </div>
  );
}
