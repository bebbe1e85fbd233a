import type { Model } from '../model/model.ts';
import { type AnalyzeOptions, courseOf, structureOf } from './analyze.ts';
import { dynamicsOf } from './dynamics.ts';
import { writtenJacobian } from './symbolic/jacobian.ts';

/** The two halves of `analyze` are apart, so that the equilibria need not wait for a long run. */
export const course = (model: Model, { set }: AnalyzeOptions) => courseOf(dynamicsOf(model, set));

/** With the formulas to typeset. Each equilibrium's Jacobian is the value of the written one, where there is one. */
export function structure(model: Model, { set }: AnalyzeOptions) {
  const dynamics = dynamicsOf(model, set, { varied: [] });
  const found = structureOf(dynamics);
  const written = dynamics.hasPast ? undefined : writtenJacobian(dynamics);
  if (written) {
    const { names } = dynamics;
    const entries = dynamics.fieldOf(written.formulas.flat().map((expression) => [{ sign: 1, expression }]));
    for (const equilibrium of found.structure.equilibria) {
      const values: number[] = [];
      entries.evaluate(
        names.map((name) => equilibrium.state[name]!),
        values,
      );
      equilibrium.jacobian = names.map(() => values.splice(0, names.length));
    }
  }
  return { ...found, written };
}
