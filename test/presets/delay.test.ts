import { describe, expect, it } from 'vitest';
import { expectNear } from '../run/sketch.ts';
import { highest, integral, rootOf, scenariosOf, swing, timesBetween } from './scenarios.ts';

it.each(scenariosOf('gestation'))('gestation, $name, grows at the characteristic root', ({ given, run }) => {
  const { nu, phi, mu, tau } = given;
  const lambda = rootOf((rate) => rate + mu - nu * phi * Math.exp(-(rate + mu) * tau), -mu, nu);
  const [before, after] = run({ times: [50, 51] });
  expectNear(after.N / before.N, Math.exp(lambda));
});

describe('hutchinson', () => {
  const scenarios = scenariosOf('hutchinson');
  const times = timesBetween(580, 600, 200);

  it.each(scenarios)('$name, settles at K only if rτ < π/2', ({ given: { r, tau, K }, run }) => {
    const late = run({ times });
    if (r * tau > Math.PI / 2) expect(swing(late, 'N')).toBeGreaterThan(K);
    else for (const { N } of late) expectNear(N, K, 1e-5);
    expect(highest(run(), ({ N }) => N).N > K * (1 + 1e-5)).toBe(r * tau > 1 / Math.E);
  });

  it('loses its balance within 3% of π/2', () => {
    const lateSwing = (share: number) =>
      swing(scenarios[0].run({ times, set: { r: 1, tau: (share * Math.PI) / 2 } }), 'N');
    expect(lateSwing(0.97)).toBeLessThan(10);
    expect(lateSwing(1.03)).toBeGreaterThan(500);
  });
});

it.each(scenariosOf('memory-fading'))('memory-fading, $name, settles at 1/(γ + η)', ({ given, run }) => {
  for (const T of [given.T, 10]) expectNear(run({ to: 400, set: { T } }).at(-1).N, 1 / (given.gamma + given.eta), 1e-5);
});

describe.each(scenariosOf('memory-peaking'))('memory-peaking, $name', ({ given: { r, T, eta }, run }) => {
  it.each([T, 1.9 / r, 2.1 / r])('cycles only if rT > 2, with T = %d', (span) => {
    const late = run({ times: timesBetween(490, 500, 200), set: { T: span } });
    if (r * span > 2) expect(swing(late, 'N')).toBeGreaterThan(0.5 / eta);
    else for (const { N } of late) expectNear(N, 1 / eta, 1e-4);
  });

  it('plots kernels of unit area that peak at 0 and at T', () => {
    const rows = run({ times: timesBetween(0, 20 * T, 400), columns: ['k1', 'k2'] });
    expectNear(highest(rows, ({ k1 }) => k1).t, 0);
    expectNear(highest(rows, ({ k2 }) => k2).t, T);
    for (const kernel of ['k1', 'k2'])
      expectNear(
        integral((t) => rows[Math.round((20 * t) / T)][kernel], 0, 20 * T),
        1,
      );
  });
});
