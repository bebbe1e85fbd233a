import { nodesOf } from '../../formula/expression.ts';
import { diagnose, type Diagnostic } from '../../model/diagnostics/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Model } from '../../model/model.ts';
import { formulasOf, type ParsedModel } from './parse-model.ts';

export function spaceFaults({ space }: Model, parsed: ParsedModel): Diagnostic[] {
  if (!space) return [];
  const { start, end, cells } = space;
  const faults: Diagnostic[] = [];
  const symbols = formulasOf(parsed).reduce(
    (sum, { expression }) => sum + (expression ? nodesOf(expression).length : 0),
    0,
  );
  const limit = Math.min(LIMITS.cells, Math.floor(LIMITS.cellSymbols / symbols));
  if (!Number.isInteger(cells) || cells < 1) faults.push(diagnose('badCells', { cells }));
  else if (cells > limit) faults.push(diagnose('tooManyCells', { limit }));
  if (!(end > start && Number.isFinite(end - start))) faults.push(diagnose('badExtent', { start, end }));
  const namesake = parsed.scope.get('x');
  if (namesake) faults.push(diagnose('namedAsPlace', {}, { element: { ...namesake, field: 'name' } }));
  return faults;
}
