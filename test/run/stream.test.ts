import { expect, it } from 'vitest';
import { type RunOptions, simulate } from '../../src/index.ts';
import { type Chunk, streamRun } from '../../src/run/stream.ts';
import { expectNear, refusalOf, SIR, sketch } from './sketch.ts';

const CIRCLE = sketch({ x: 0, v: 1 }, ['-> x: v', 'v ->: x'], { signed: true });
const joined = (chunks: Chunk[], pick: (chunk: Chunk) => Float64Array) => chunks.flatMap((chunk) => [...pick(chunk)]);

it('yields a long run in pieces that add up to the whole', () => {
  const chunks = [...streamRun(CIRCLE, { to: 2000, points: 5001, columns: ['v', 'x'] })];
  expect(chunks.length).toBeGreaterThan(5);
  expect(chunks.at(-1)!.reached).toBe(2000);
  const x = joined(chunks, ({ columns }) => columns[1]!);
  expect(x).toHaveLength(5001);
  joined(chunks, ({ time }) => time).forEach((t, i) => expect(x[i]).toBeCloseTo(Math.sin(t), 4));
});

it('yields with no rows, so that it can be cancelled', () => {
  const stream = streamRun(CIRCLE, { times: [1e9] });
  const [first, second] = [stream.next().value, stream.next().value] as [Chunk, Chunk];
  expect(second.time).toHaveLength(0);
  expect(second.reached).toBeGreaterThan(first.reached);
});

it('bounds a chunk when one step holds every row', () => {
  const chunks = [...streamRun(sketch({ y: 1 }, []), { points: 200_000 })];
  expect(Math.max(...chunks.map(({ time }) => time.length))).toBeLessThan(20_000);
});

it('adds a row for each step, in strictly rising time', () => {
  const times = joined([...streamRun(CIRCLE, { to: 100, points: 3, withSteps: true })], ({ time }) => time);
  const gaps = times.slice(1).map((t, i) => t - times[i]!);
  expect(times).toEqual(expect.arrayContaining([0, 50, 100]));
  expect(Math.min(...gaps)).toBeGreaterThan(0);
  expect(Math.max(...gaps)).toBeLessThan(0.2);
});

it('keeps two runs of one model apart', () => {
  const slow = streamRun(CIRCLE, { times: [1000] });
  slow.next();
  simulate(CIRCLE, { set: { v: 5 } });
  expectNear([...slow].at(-1)!.columns[0]![0], Math.sin(1000), 1e-4);
});

it('runs a model with no compartments', () => {
  const { columns } = simulate(sketch({}, [], { formulas: { f: 't^2' } }), { points: 3, columns: 'all' });
  expect([...columns.f!]).toEqual([0, 25, 100]);
});

it('gives the start alone when that is all that is asked for', () => {
  expect([...simulate(SIR, { times: [0], method: 'rk4' }).columns.S!]).toEqual([999]);
});

it('lets initial values follow what is set', () => {
  const model = sketch({ S: 'N0 - I', I: 'N0/100' }, [], { parameters: { N0: 500 } });
  const start = (set: RunOptions['set']) => Object.values(simulate(model, { times: [0], set }).columns).map(([y]) => y);
  expect([start({}), start({ 'N₀': 1000 }), start({ I: 50 })]).toEqual([
    [495, 5],
    [990, 10],
    [450, 50],
  ]);
});

it('gives a fixed-step method’s own numbers, and interpolates between them', () => {
  const growth = sketch({ y: 1 }, ['-> y: y']);
  const { columns } = simulate(growth, { from: 1, times: [1.5, 1.75, 2, 2.25], method: 'Forward-Euler', step: 0.5 });
  expect([...columns.y!]).toEqual([1.5, 1.875, 2.25, 2.8125]);
});

it.each<[RunOptions, string]>([
  [{ points: 1 }, 'bad-option'],
  [{ points: 2.5 }, 'bad-option'],
  [{ points: 1e11 }, 'too-large'],
  [{ points: 5, times: [1] }, 'bad-option'],
  [{ times: [2, 1] }, 'bad-option'],
  [{ times: [-1] }, 'bad-option'],
  [{ to: -1 }, 'bad-option'],
  [{ to: NaN }, 'bad-option'],
  [{ method: 'leapfrog' }, 'bad-option'],
  [{ method: 'euler', step: 0 }, 'bad-option'],
  [{ method: 'euler', step: 1e-12 }, 'too-large'],
  [{ rtol: 0 }, 'bad-option'],
  [{ set: { beta: Infinity } }, 'bad-option'],
  [{ set: { betta: 1 } }, 'unknown-name'],
  [{ set: { N: 1 } }, 'unknown-name'],
  [{ columns: ['total(S)'] }, 'unknown-name'],
])('refuses %j at once', (options, code) => {
  expect(refusalOf(() => streamRun(SIR, options))).toMatchObject([{ code }]);
});
