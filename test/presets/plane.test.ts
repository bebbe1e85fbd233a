import { describe, expect, it } from 'vitest';
import { expectNear } from '../run/sketch.ts';
import { integral, scenariosOf } from './scenarios.ts';

describe.each(scenariosOf('linear-plane'))('linear-plane, $name', ({ name, given, run }) => {
  const { a, b, c, d } = given;
  const [trace, determinant] = [a + d, a * d - b * c];
  const discriminant = trace ** 2 / 4 - determinant;

  it('is named by its trace and determinant', () => {
    const type = `${trace < 0 ? 'Stable' : 'Unstable'} ${discriminant > 0 ? 'node' : 'focus'}`;
    expect(name).toContain(determinant < 0 ? 'Saddle' : trace === 0 ? 'Centre' : type);
  });

  it('follows the matrix exponential', () => {
    const rate = Math.sqrt(Math.abs(discriminant));
    const [even, odd] = discriminant > 0 ? [Math.cosh, Math.sinh] : [Math.cos, Math.sin];
    for (const { t, x, y } of run()) {
      const exact = (start: number, slope: number) =>
        Math.exp((trace * t) / 2) * (even(rate * t) * start + (odd(rate * t) / rate) * (slope - (trace / 2) * start));
      expect(x).toBeCloseTo(exact(given.x, a * given.x + b * given.y), 4);
      expect(y).toBeCloseTo(exact(given.y, c * given.x + d * given.y), 4);
    }
  });
});

describe.each(scenariosOf('hamiltonian'))('hamiltonian, $name', ({ given, run }) => {
  const { a, b } = given;
  const energy = ({ x, y }: typeof given) => y ** 2 / 2 - (a * x ** 2) / 2 + (b * x ** 4) / 4;

  it('keeps H, and crosses the hump only if H > 0', () => {
    const rows = run({ columns: ['x', 'y', 'H'] });
    for (const row of rows) for (const H of [row.H, energy(row)]) expect(H).toBeCloseTo(energy(given), 5);
    expect(rows.some(({ x }) => x * given.x < 0)).toBe(energy(given) > 0);
  });

  it('returns to its start after the period that the elliptic integral gives', () => {
    // Let go from rest, it turns where x² is `outer` or `inner`; the latter is negative if it crosses the hump.
    const outer = given.x ** 2;
    const inner = (2 * a) / b - outer;
    const spread = inner > 0 ? outer - inner : outer;
    const slowness = (angle: number) => Math.sqrt(2 / b / (outer - Math.min(inner, 0) - spread * Math.sin(angle) ** 2));
    const period = (inner > 0 ? 2 : 4) * integral(slowness, 0, Math.PI / 2);
    const { x, y } = run({ to: period }).at(-1)!;
    expectNear(x, given.x);
    expectNear(y, 0, 1e-4);
  });
});

it.each(scenariosOf('fisher-wave-profile'))(
  'fisher-wave-profile, $name, keeps U ≥ 0 only if c ≥ 2',
  ({ given, run }) => {
    const rows = run({ to: 60 });
    expect(rows.every(({ U }) => U >= 0)).toBe(given.c >= 2);
    expectNear(rows.at(-1)!.U, 0);
  },
);

it('gaussian-decay is exp(−t²) down to 10⁻⁴³', () => {
  for (const { t, y, Y } of scenariosOf('gaussian-decay')[0]!.run({ columns: ['y', 'Y'] }))
    for (const value of [y, Y]) expectNear(value, Math.exp(-t * t), 1e-5);
});
