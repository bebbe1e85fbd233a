import { nodesOf } from '../../formula/expression.ts';
import { diagnose, type Diagnostic, type Place } from '../../model/diagnostics/diagnostic.ts';
import type { Model } from '../../model/model.ts';
import { formulasOf, type ParsedModel } from './parse-model.ts';

const UNSUPPORTED_FUNCTIONS = ['delay', 'memory'];

/** What the file format allows and the engine cannot run. Running without it would give a wrong curve. */
export function unsupportedKeys(model: Model, parsed: ParsedModel): Diagnostic[] {
  const faults: Diagnostic[] = [];
  const refuse = (feature: string, element?: Place) => faults.push(diagnose('unsupported', { feature }, { element }));

  if (model.time.kind === 'discrete') refuse('"kind": "discrete"');
  if (model.space) refuse('"space"');
  for (const list of ['events', 'tables'] as const) {
    const first = model[list]?.[0];
    if (first) refuse(`"${list}"`, { list, index: 0, name: first.name });
  }
  for (const [index, { name, carryOver, history, diffusion }] of model.compartments.entries()) {
    const place = { list: 'compartments' as const, index, name };
    if (carryOver === false) refuse('"carryOver": false', { ...place, field: 'carryOver' });
    if (history !== undefined) refuse('"history"', { ...place, field: 'history' });
    if (diffusion !== undefined) refuse('"diffusion"', { ...place, field: 'diffusion' });
  }
  for (const { place, expression } of formulasOf(parsed)) {
    const nodes = expression ? nodesOf(expression) : [];
    for (const name of UNSUPPORTED_FUNCTIONS)
      if (nodes.some((node) => node.type === 'call' && node.name === name)) refuse(`${name}()`, place);
  }
  return faults;
}
