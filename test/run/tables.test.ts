import { expect, it } from 'vitest';
import type { Table } from '../../src/model/model.ts';
import { simulate } from '../../src/run/simulate.ts';
import { expectEnd, sketch } from './sketch.ts';

const table = (flat: number[], interpolation?: Table['interpolation']) => ({
  tables: [
    { name: 'f', interpolation, points: flat.flatMap((x, i) => (i % 2 ? [] : [[x, flat[i + 1]]])) as Table['points'] },
  ],
});

it.each([
  ['linear', [2, 1, 4, 5], undefined, [1, 1, 3, 5, 5]],
  ['step', [2, 1, 4, 5], 'step', [1, 1, 1, 5, 5]],
  ['unsorted', [4, 5, 2, 1], undefined, [1, 1, 3, 5, 5]],
  ['single', [3, 7], undefined, [7, 7, 7, 7, 7]],
  ['jumping', [1, 0, 3, 2, 3, 8, 5, 0], undefined, [0, 1, 8, 4, 0]],
] as const)('reads a %s table with both back ends', (_, points, interpolation, wanted) => {
  const model = sketch({}, [], { formulas: { y: 'f(t)' }, ...table([...points], interpolation) });
  for (const evaluator of ['generated', 'mathjs'] as const)
    expect([...simulate(model, { times: [0, 2, 3, 4, 9], columns: ['y'], evaluator }).columns.y!]).toEqual(wanted);
});

it.each(['auto', 'rosenbrock'])('steps over no knot with %s', (method) => {
  const spike = table([7, 0, 7.001, 1000, 7.002, 0]);
  expectEnd(sketch({ y: 0 }, ['-> y: f(t)'], spike), { method }, { y: 1 });
  expectEnd(sketch({ y: 0 }, ['-> y: f(mod(t, 10))'], spike), { method, to: 100 }, { y: 10 });
  expectEnd(sketch({ y: 0, z: 0 }, ['-> z: 2', '-> y: f(z)'], spike), { method }, { y: 0.5 });
});

it('holds a state on a knot that both sides push towards', () => {
  const model = sketch({ y: 0 }, ['-> y: 1', 'y -> : f(y)'], table([0, 0, 3, 4], 'step'));
  expectEnd(model, {}, { y: 3, flow2: 1 });
});

it('integrates thousands of points exactly', () => {
  const zigzag = Array.from({ length: 2001 }, (_, i) => [i / 200, i % 2]).flat();
  expectEnd(sketch({ y: 0 }, ['-> y: f(t)'], table(zigzag)), {}, { y: 5 }, 1e-10);
});
