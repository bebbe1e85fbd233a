import { expect, test } from 'vitest';
import { frontOf } from '../../src/app/space/front.ts';

function frontIn(density) {
  const centres = Array.from({ length: 200 }, (_, i) => (i + 0.5) / 2);
  const time = Array.from({ length: 101 }, (_, i) => i);
  return frontOf({ time, centres, values: Float64Array.from(time.flatMap((t) => centres.map((x) => density(x, t)))) });
}
const step = (distance) => 1 / (1 + Math.exp(distance));

test.each([
  ['to the right', (x, t) => step(x - 10 - 0.7 * t), 0.7],
  ['to the left', (x, t) => step(90 - 0.4 * t - x), 0.4],
  ['that reaches the end', (x, t) => step(x - 10 - 3 * t), 3],
  ['in retreat', (x, t) => step(x - 80 + 0.5 * t), -0.5],
  ['of a pulse', (x, t) => Math.exp(-((x - 80 + 0.6 * t) ** 2) / 8), 0.6],
  ['both ways from the middle', (x, t) => step(Math.abs(x - 50) - 5 - 0.3 * t), 0.3],
])('a front %s has its speed measured', (_, density, speed) => expect(frontIn(density).speed).toBeCloseTo(speed, 2));

test.each([
  ['a standing step', (x) => step(x - 50)],
  ['even growth', (_, t) => 1 + t],
  ['an empty line', () => 0],
])('%s is no front', (_, density) => expect(frontIn(density)).toBeUndefined());
