import { expect, it } from 'vitest';
import { checkModel } from '../../src/compile/check.ts';
import type { Model } from '../../src/model/model.ts';
import { SIR, sketch } from '../run/sketch.ts';

const withS = (keys: object): Partial<Model> => ({
  compartments: [{ ...SIR.compartments[0]!, ...keys }, ...SIR.compartments.slice(1)],
});
const withFlow = (keys: object): Partial<Model> => ({ flows: [{ name: 'move', rate: 1, ...keys }] });
const withParameter = (name: string): Partial<Model> => ({ parameters: [...SIR.parameters, { name, value: 1 }] });
const withEvent = (keys: object): Partial<Model> => ({ events: [{ name: 'cull', set: {}, ...keys }] });
const DISCRETE: Partial<Model> = { time: { start: 0, end: 5, kind: 'discrete' } };
const LINE = { space: { start: 0, end: 1, cells: 10 } };

it('finds nothing wrong with SIR, nor with any name for a flow', () => {
  expect(checkModel(SIR)).toEqual([]);
  expect(checkModel({ ...SIR, ...withFlow({ name: 'S → I, by contact' }) })).toEqual([]);
});

it.each<[string, Partial<Model>, object?]>([
  ['duplicate-name', withParameter('β'), { list: 'parameters', index: 2, field: 'name' }],
  ['duplicate-name', withParameter('t'), { name: 't', field: 'name' }],
  ['bad-file', withParameter('birth rate'), { field: 'name' }],
  ['unknown-name', withFlow({ to: 'Gone' }), { name: 'move', field: 'to' }],
  ['unknown-name', withFlow({ from: 'beta' }), { name: 'move', field: 'from' }],
  ['unknown-name', withFlow({ to: { I: 'yield' } }), { name: 'move', field: 'to.I' }],
  ['bad-formula', withS({ initial: '1 +' }), { name: 'S', field: 'initial' }],
  ['cycle', withS({ initial: 'N - 1' }), { name: 'S', field: 'initial' }],
  ['cycle', withFlow({ rate: '2*move' }), { name: 'move', field: 'rate' }],
  ['bad-file', { time: { start: 5, end: 5 } }],
  ['bad-file', { solver: { method: 'magic' } }],
  ['bad-file', { solver: { step: -1 } }],
  ['bad-file', withEvent({}), { list: 'events', field: 'at' }],
  ['bad-file', withEvent({ when: 'I > 1', every: 2 }), { field: 'every' }],
  ['bad-formula', withEvent({ when: 'I >' }), { field: 'when' }],
  ['unknown-name', withEvent({ at: 1, set: { betta: 1 } }), { field: 'set.betta' }],
  ['unknown-name', withEvent({ at: 1, set: { N: 1 } }), { field: 'set.N' }],
  ['duplicate-name', withEvent({ at: 1, set: { beta: 1, β: 2 } }), { field: 'set.β' }],
  ['duplicate-name', { events: [1, 2].map((at) => ({ name: 'cull', at, set: {} })) }, { index: 1, field: 'name' }],
  ['bad-file', { tables: [{ name: 'rain', points: [] }] }, { list: 'tables', field: 'points' }],
  ['unknown-name', withS({ history: 'x' }), { field: 'history' }],
  ['cycle', withFlow({ rate: 'delay(move, 1)' }), { name: 'move' }],
  ['duplicate-name', { ...LINE, ...withParameter('x') }, { name: 'x' }],
  ['bad-file', { space: { ...LINE.space, cells: 2.5 } }],
  ['bad-file', { space: { ...LINE.space, end: 0 } }],
  ['too-large', { space: { ...LINE.space, cells: 1e9 } }],
])('reports %s for %j', (code, change, element) => {
  expect(checkModel({ ...SIR, ...change })).toMatchObject([{ code, ...(element && { element }) }]);
});

it('keeps a formula’s span', () => {
  expect(checkModel({ ...SIR, ...withFlow({ rate: '2*betta' }) })).toMatchObject([{ span: [2, 7] }]);
});

it.each<[string, Partial<Model>]>([
  ['"space"', { ...DISCRETE, ...LINE }],
  ['memory()', { ...DISCRETE, ...withFlow({ rate: 'memory(I, 1, 2)' }) }],
  ['carryOver', withS({ carryOver: false })],
  ['diffusion', withS({ diffusion: 1 })],
  ['lag of delay()', { ...withFlow({ rate: 'delay(I, N)' }), time: { start: 0, end: 9, kind: 'discrete' as const } }],
  ['lag of delay()', { ...withFlow({ rate: 'delay(I, 1 + x)' }), space: { start: 0, end: 1, cells: 4 } }],
  ['memory()', withFlow({ rate: 'memory(I, t, 1)' })],
  ['"history"', withS({ history: 'delay(t, 1)' })],
  ['"at"', withEvent({ at: 'I' })],
  ['"when"', { ...LINE, ...withEvent({ when: 'I > 1' }) }],
  ['"when"', { ...LINE, ...withEvent({ when: 'memory(t, 1, 1) > 1' }) }],
  ['parameter', { ...LINE, ...withEvent({ at: 1, set: { beta: 'x' } }) }],
])('refuses %s by name', (key, change) => {
  expect(checkModel({ ...SIR, ...change })).toMatchObject([
    { code: 'unsupported', message: expect.stringContaining(key) },
  ]);
});

it.each([
  ['t == 5', 1],
  ['day != 5', 1],
  ['mod(t, 7) == 0', 1],
  ['floor(t) == 5', 0],
  ['mod(floor(day), 7) == 0', 0],
  ['y == 0', 0],
])('gives %s this many exact-time warnings: %d', (rate, count) => {
  const diagnostics = checkModel(sketch({ y: 't' }, [`-> y: ${rate}`], { formulas: { day: '365*t' } }));
  expect(diagnostics.map(({ code }) => code)).toEqual(Array(count).fill('exact-time'));
});

it('follows a cycle that is longer than the call stack', () => {
  const chain = Array.from({ length: 20_000 }, (_, i) => [`f${i}`, `f${(i + 1) % 20_000}`]);
  const diagnostics = checkModel(sketch({}, [], { formulas: Object.fromEntries(chain) }));
  expect(diagnostics).toMatchObject([{ code: 'cycle' }]);
  expect(diagnostics[0]!.message.length).toBeLessThan(200);
});
