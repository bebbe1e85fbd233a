import { describe, expect, it } from 'vitest';
import { simulate } from '../../src/index.ts';
import { expectEnd, sketch } from './sketch.ts';

const { PI, asin, sin, sqrt } = Math;

const PULSES: [rate: string, to: number, integral: number][] = [
  ['t >= 200 and t < 200.001', 1e4, 0.001],
  ['mod(t, 365) < 0.5', 3650, 5],
  ['mod(t, 0.1) < 0.001', 100, 1],
  ['sin(2*pi*t) > 0.999', 100, 100 * (0.5 - asin(0.999) / PI)],
  ['abs(t - 200) < 0.01', 1000, 0.02],
  ['(t - 200)^2 < 1e-4', 1000, 0.02],
  ['max(0, 1 - 100*abs(t - 200))', 1000, 0.01],
  ['floor(t) == 77', 1000, 1],
  ['ceil(t) - round(t)', 10, 5],
  ['sign(t - 3) + 1', 10, 14],
  ['if(t < 4, sqrt(4 - t), 0)', 10, 16 / 3],
  ['if(t > 6, sqrt(t - 6), 0)', 10, 16 / 3],
  ['min(t, 1*t) + 1000*(abs(t - 7) < 0.001)', 10, 52],
  ['exp(-((t - 777)/0.001)^2)', 1e4, 0.001 * sqrt(PI)],
  ['1 + 1000*exp(-((t - 777)/0.01)^2)', 1000, 1000 + 10 * sqrt(PI)],
  ['1/(1 + ((t - 777)/0.01)^8)', 1e4, (0.02 * (PI / 8)) / sin(PI / 8)],
  ['tanh(100*(t - 200)) - tanh(100*(t - 200.5))', 1000, 1],
  ['1/(1 + exp(-100*(t - 200))) - 1/(1 + exp(-100*(t - 200.5)))', 1000, 0.5],
  ['sin(pi*t/100)^10000', 1000, 10 * sqrt(2 / PI) * (1 - 1 / 40_000)],
];

describe.each(['auto', 'rosenbrock'])('%s', (method) => {
  it.each(PULSES)('integrates %s', (rate, to, integral) => {
    expectEnd(sketch({ y: 0 }, [`-> y: ${rate}`]), { to, method }, { y: integral });
    expectEnd(sketch({ y: integral }, [`-> y: ${rate}`]), { to, method }, { y: 2 * integral });
  });
});

it('finds a switch through formulas, and follows the parameter that places it', () => {
  const model = sketch({ S: 1000 }, ['S ->: 2*isOn*S'], {
    parameters: { day: 200 },
    formulas: { isOn: 'since >= 0 and since < 0.5', since: 't - day' },
  });
  expectEnd(model, { to: 365 }, { S: 1000 / Math.E });
  expectEnd(model, { to: 365, set: { day: 364.75 } }, { S: 1000 * Math.exp(-0.5) });
  expectEnd(model, { to: 365, evaluator: 'mathjs' }, { S: 1000 / Math.E });
});

it.each([2008, -50])('finds switches in a run that starts at %d', (from) => {
  expectEnd(sketch({ y: 0 }, ['-> y: mod(t, 1) < 0.01']), { from, to: from + 100 }, { y: 1 });
});

it('gives a column its exact value at the time of a switch', () => {
  const { columns } = simulate(sketch({ y: 0 }, ['-> y: t >= 5', '-> y: t > 5']), { times: [5, 6], columns: 'all' });
  expect([columns.flow1![0], columns.flow2![0]]).toEqual([1, 0]);
});

it('moves nobody at an exact time, and says so', () => {
  const { columns, diagnostics } = simulate(sketch({ y: 0 }, ['-> y: 100*(t == 5) + (mod(t, 2) == 0)']));
  expect(columns.y!.at(-1)).toBe(0);
  expect(diagnostics).toMatchObject([{ code: 'exact-time', element: { name: 'flow1' } }]);
});

it('warns when a fixed step spans a whole pulse, and not when the switches are on its grid', () => {
  const run = (step: number) => simulate(sketch({ y: 0 }, ['-> y: t >= 5.2 and t < 5.4']), { method: 'euler', step });
  expect(run(1).diagnostics).toMatchObject([{ code: 'coarse-step', element: { name: 'flow1' }, values: { time: 5 } }]);
  expect(run(0.2).diagnostics).toEqual([]);
});
