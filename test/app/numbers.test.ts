import fc from 'fast-check';
import { expect, test } from 'vitest';
import { logAxis, valueAxis } from '../../src/app/figure/axis.ts';
import { timesFor } from '../../src/app/runs/grid.ts';
import { trackOf } from '../../src/app/sliders/track.ts';
import { formatBrief, formatTime, readNumber } from '../../src/messages/numbers.ts';

test('typed numbers take a point or a comma, and 1,000 is not guessed at', () => {
  expect(
    ['0.25', '0,25', ' −2e-3 ', '1,250,000', '0,125', '.5', '1/8'].map((typed) => readNumber(typed).value),
  ).toEqual([0.25, 0.25, -0.002, 1_250_000, 0.125, 0.5, 0.125]);
  for (const typed of ['', 'abc', '0x10', '1e999', '1.2.3', '1/0', '1,000'])
    expect(readNumber(typed)).toHaveProperty('fault');
});

test('numbers are brief, and never rounded to a false zero', () => {
  expect([0, 300.62, 59_619_290, 0.02962, 3e-22, -4.5e12, NaN].map(formatBrief)).toEqual([
    '0',
    '301',
    '59,619,290',
    '0.0296',
    '3e−22',
    '−4.5e12',
    '–',
  ]);
  expect([formatTime(2008, 1), formatTime(38.4213, 0.2)]).toEqual(['2008', '38.4']);
});

const magnitude = fc
  .tuple(fc.double({ min: 1, max: 9.9, noNaN: true }), fc.integer({ min: -290, max: 307 }))
  .map(([digits, power]) => digits * 10 ** power);
const signed = fc.tuple(magnitude, fc.constantFrom(-1, 0, 1)).map(([size, sign]) => size * sign);

test('an axis holds the highest value, and each tick stands where its label says, at any scale', () => {
  const isTruthful = ({ ticks, shareOf }) =>
    ticks.length >= 2 &&
    ticks.length <= 12 &&
    ticks.every(
      ({ share, label }) => Math.abs(shareOf(Number(label.replaceAll(',', '').replaceAll('−', '-'))) - share) < 1e-3,
    );
  fc.assert(
    fc.property(signed, signed, magnitude, magnitude, fc.boolean(), (a, b, c, d, zoomed) => {
      for (const [axis, highest] of [
        [valueAxis(Math.min(a, b), Math.max(a, b), zoomed), Math.max(a, b)],
        [logAxis(Math.min(c, d), Math.max(c, d)), Math.max(c, d)],
      ]) {
        expect(isTruthful(axis)).toBe(true);
        expect(Math.abs(axis.shareOf(highest) - 0.5)).toBeLessThanOrEqual(0.5 + 1e-9);
      }
    }),
    { seed: 8, numRuns: 1000 },
  );
});

test('the grid runs from start to end through round times', () => {
  expect(timesFor({ time: { start: 0, end: 1 } }).slice(299, 302)).toEqual([0.299, 0.3, 0.301]);
  const grid = timesFor({ time: { start: 1790.05, end: 2000.01 } }, [1900, 1901]);
  expect([grid[0], grid[1], grid.at(-1)]).toEqual([1790.05, 1790.2, 2000.01]);
  expect(grid).toContain(1900.001);
  expect(grid.every((time, i) => i === 0 || time > grid[i - 1])).toBe(true);
});

test.each([
  { min: 0, max: 1, log: false },
  { min: -0.37, max: 41.58, log: false },
  { min: 1e-9, max: 1e3, log: true },
  { min: 1000, max: 1001, log: true },
])('every stop of the slider %o is a step up, from end to end', (range) => {
  const track = trackOf(range);
  const values = Array.from({ length: track.last + 1 }, (_, stop) => track.valueOf(stop));
  expect([values[0], values.at(-1)]).toEqual([range.min, range.max]);
  expect(values.map(track.stopOf)).toEqual(values.map((_, stop) => stop));
});

test('in discrete time the grid is whole steps from the start', () => {
  expect(timesFor({ time: { start: 0.5, end: 4, kind: 'discrete' } })).toEqual([0.5, 1.5, 2.5, 3.5]);
});
