import { expect } from 'vitest';
import type { Bifurcations } from '../../src/index.ts';
import { expectNear } from '../run/sketch.ts';

export type Wanted = [kind: string, value: number];

export function expectPoints({ points }: Bifurcations, wanted: Wanted[]): void {
  const sorted = wanted.toSorted((a, b) => a[1] - b[1]);
  expect(
    points.map(({ kind }) => kind),
    JSON.stringify(points),
  ).toEqual(sorted.map(([kind]) => kind));
  sorted.forEach(([, value], i) => expectNear(points[i]!.value, value, 1e-7));
}
