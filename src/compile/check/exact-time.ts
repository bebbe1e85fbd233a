import { childrenOf, type Expression, nodesOf } from '../../formula/expression.ts';
import { diagnose, type Diagnostic } from '../../model/diagnostics/diagnostic.ts';
import { formulasOf, type ParsedModel } from './parse-model.ts';

/** These can keep one value while time passes, so `floor(t) == 5` holds for a whole day. */
const LEVELLING = new Set(['floor', 'ceil', 'round', 'sign', 'min', 'max']);
const ARITHMETIC = new Set(['+', '-', '*', '/', '^']);

/** Finds tests such as `t == 5`, which hold for no length of time and so move nobody. */
export function exactTimeWarnings(parsed: ParsedModel, order: readonly string[]): Diagnostic[] {
  const clocks = new Set<string>();
  const runsWithTime = (node: Expression): boolean => {
    switch (node.type) {
      case 'builtin':
        return node.name === 't';
      case 'name':
        return clocks.has(node.name);
      case 'unary':
        return node.operator === '-' && runsWithTime(node.operand);
      case 'binary':
        return ARITHMETIC.has(node.operator) && (runsWithTime(node.right) || runsWithTime(node.left));
      case 'conditional':
        return runsWithTime(node.whenTrue) && runsWithTime(node.whenFalse);
      case 'call':
        return !LEVELLING.has(node.name) && node.args.some(runsWithTime);
      default:
        return false;
    }
  };
  for (const name of order) {
    const { place, expression } = parsed.quantities.get(name)!;
    if (place.list !== 'compartments' && expression && runsWithTime(expression)) clocks.add(name);
  }

  const isInstant = (node: Expression): boolean =>
    node.type === 'binary' && (node.operator === '==' || node.operator === '!=') && childrenOf(node).some(runsWithTime);
  return formulasOf(parsed)
    .filter(
      ({ place, expression }) =>
        place.list !== 'compartments' && place.list !== 'events' && expression && nodesOf(expression).some(isInstant),
    )
    .map(({ place }) => diagnose('exactTime', {}, { element: place }));
}
