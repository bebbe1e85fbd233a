import { describe, expect, it } from 'vitest';
import type { Model } from '../../src/model/model.ts';
import { expectNear } from '../run/sketch.ts';
import { rootOf, rowsOf, scenariosOf } from './scenarios.ts';

function profilesOf(model: Model, times: number[]) {
  const { start, end, cells } = model.space;
  const rows = rowsOf(model, { times });
  const centre = (cell: number) => start + ((cell + 0.5) * (end - start)) / cells;
  return times.map((_, k) => rows.slice(k * cells, (k + 1) * cells).map(({ u }, cell) => ({ x: centre(cell), u })));
}

function lateGrowthRate(model: Model): number {
  const [before, after] = profilesOf(model, [9, 10]).map((profile) => profile.reduce((sum, { u }) => sum + u, 0));
  return Math.log(after / before);
}

/** Of the point where u falls through ½, over the last quarter of the run. */
function lateSpeed(model: Model): number {
  const { end } = model.time;
  const [before, after] = profilesOf(model, [0.75 * end, end]).map((profile) => {
    const [behind, ahead] = profile.slice(profile.findIndex(({ u }) => u < 0.5) - 1);
    return behind.x + ((ahead.x - behind.x) * (behind.u - 0.5)) / (behind.u - ahead.u);
  });
  return (after - before) / (0.25 * end);
}

/** Bramson's law: a front pulled by its edge nears its speed of 2 as 2 − 3/(2t). */
const pulledSpeed = ({ time }: Model) => 2 - 3 / (2 * 0.875 * time.end);

describe.each(scenariosOf('habitat-size'))('habitat-size, $name', ({ given: { L, D, r }, model }) => {
  it('grows at r − Dπ²/L²', () => expect(lateGrowthRate(model)).toBeCloseTo(r - (D * Math.PI ** 2) / L ** 2, 3));

  it('grows at r with no-flux ends', () => {
    expectNear(lateGrowthRate({ ...model, space: { ...model.space, boundary: 'no-flux' } }), r, 1e-5);
  });
});

describe('fisher', () => {
  const [step, exact] = scenariosOf('fisher');

  it('turns a step into a front that nears 2', () => expectNear(lateSpeed(step.model), pulledSpeed(step.model), 0.01));

  it('carries the exact wave unchanged at 5/√6', () => {
    const wave = (z: number) => (1 + (Math.SQRT2 - 1) * Math.exp(z / Math.sqrt(6))) ** -2;
    for (const { x, u } of profilesOf(exact.model, [20])[0])
      expect(Math.abs(u - wave(x - 15 - (5 / Math.sqrt(6)) * 20))).toBeLessThan(0.02);
    expectNear(lateSpeed(exact.model), 5 / Math.sqrt(6), 0.005);
  });
});

it.each(scenariosOf('general-reaction'))('general-reaction, $name, has its front’s speed', ({ given, model }) => {
  expectNear(lateSpeed(model), given.p === 2 ? Math.SQRT1_2 : pulledSpeed(model), 0.01);
});

it.each(scenariosOf('two-habitats'))(
  'two-habitats, $name, survives as its criterion says',
  ({ name, given, model }) => {
    const { L, r1, r2, D1, D2 } = given;
    /** What the good side supplies less what the bad side takes, for a mode that grows at `rate`. */
    function surplus(rate: number): number {
      const [k1, k2] = [Math.sqrt((r1 - rate) / D1), Math.sqrt((rate - r2) / D2)];
      return k1 * L >= Math.PI / 2 ? Infinity : D1 * k1 * Math.tan(k1 * L) - D2 * k2 * Math.tanh(k2 * L);
    }
    expect(name.includes('dies')).toBe(surplus(0) < 0);
    expect(lateGrowthRate(model)).toBeCloseTo(rootOf(surplus, r2, r1), 2);
  },
);
