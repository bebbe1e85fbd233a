import { erlangShape } from '../../../nodes/laws/memory.ts';
import { pathData } from '../../diagram/geometry.ts';
import { nodesOf, type Expression } from '../../formula/expression.ts';
import { parseFormula } from '../../formula/parse.ts';
import { text } from '../../messages/index.ts';
import { formatBrief } from '../../messages/numbers.ts';
import type { Formula, Model } from '../../model/model.ts';
import { canonicalName } from '../../model/names.ts';
import { selectScope } from '../state/derived.ts';
import { useModel } from '../state/document.ts';

const SIZE = { width: 150, height: 34 };
const SAMPLES = 60;

function constantOf(model: Model, expression: Expression | undefined): number {
  if (expression?.type === 'number') return expression.value;
  const name = expression?.type === 'name' && expression.name;
  return model.parameters.find((parameter) => canonicalName(parameter.name) === name)?.value ?? NaN;
}

/** How much each age of the past weighs, for a formula with a `memory`. */
export function Kernel({ formula }: { formula: Formula }) {
  const model = useModel((it) => it);
  const { expression } = parseFormula(formula, selectScope(model), { space: Boolean(model.space) });
  const memory = expression && nodesOf(expression).find((node) => node.type === 'call' && node.name === 'memory');
  if (memory?.type !== 'call') return null;
  const [scale, order] = [constantOf(model, memory.args[1]), constantOf(model, memory.args[2])];
  if (!(order >= 1)) return null;
  const oldest = order + 4 * Math.sqrt(order);
  const outline = Array.from({ length: SAMPLES + 1 }, (_, i) => ({
    x: (SIZE.width * i) / SAMPLES,
    y: SIZE.height - (SIZE.height - 2) * erlangShape(order, (oldest * i) / SAMPLES),
  }));
  const caption = scale > 0 ? text.kernel.withAge(formatBrief(order * scale), model.time.unit) : text.kernel.caption;
  return (
    <figure className="kernel">
      <div>
        <svg {...SIZE} aria-hidden>
          <path d={`${pathData([{ x: 0, y: SIZE.height }, ...outline, { x: SIZE.width, y: SIZE.height }])}Z`} />
        </svg>
        <div className="kernel-ages" aria-hidden>
          <span>{text.kernel.now}</span>
          <span>{scale > 0 ? text.kernel.ago(formatBrief(oldest * scale)) : text.kernel.longAgo}</span>
        </div>
      </div>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}
