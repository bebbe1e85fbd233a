import { describe, expect, it } from 'vitest';
import { expectNear } from '../run/sketch.ts';
import { scenariosOf, swing, timesBetween } from './scenarios.ts';

it.each(scenariosOf('lotka-volterra-logistic'))('lotka-volterra-logistic, $name, settles', ({ given, run }) => {
  const { r, b, a, gamma, mu } = given;
  const d = gamma * a;
  const { H, P } = run({ to: 500 }).at(-1)!;
  expectNear(H, Math.min(mu / d, r / b));
  expectNear(P, Math.max(0, (r * d - b * mu) / (a * d)));
});

describe.each(['holling-2', 'holling-3'])('%s', (id) => {
  it.each(scenariosOf(id))('$name, cycles exactly when its balance is unstable', ({ given, run }) => {
    const { K, a, tau, gamma, mu, theta = 1 } = given;
    const balance = (mu / (a * (gamma - mu * tau))) ** (1 / theta);
    // The Jacobian's trace over r. For θ = 1 it is positive when K > 2H* + 1/(aτ).
    const trace = 1 - (2 * balance) / K - (theta * (1 - balance / K)) / (1 + a * tau * balance ** theta);
    const late = run({ times: timesBetween(900, 1000, 400) });
    if (balance < K && trace > 0) expect(swing(late, 'H')).toBeGreaterThan(balance);
    else for (const { H } of late) expectNear(H, Math.min(balance, K), 1e-5);
  });
});

it('holling-2 starts to cycle at K = 2H* + 1/(aτ)', () => {
  const { given, run } = scenariosOf('holling-2')[0]!;
  const { a, tau, gamma, mu } = given;
  const threshold = (2 * mu) / (a * (gamma - mu * tau)) + 1 / (a * tau);
  const lateSwing = (K: number) => swing(run({ times: timesBetween(4900, 5000, 400), set: { K } }), 'H');
  expect(lateSwing(0.98 * threshold)).toBeLessThan(0.1);
  expect(lateSwing(1.02 * threshold)).toBeGreaterThan(100);
});

it('holling-3 spares rare prey: the risk per head falls with H for type III alone', () => {
  const { given, run } = scenariosOf('holling-3')[0]!;
  const H = 1e-4;
  const { f1, f2, f3 } = run({ times: [0], set: { H }, columns: ['f1', 'f2', 'f3'] })[0]!;
  for (const response of [f1, f2]) expectNear(response / H, given.a, 1e-3);
  expectNear(f3 / H, given.a * H ** (given.theta - 1), 1e-3);
});

describe('food-chain', () => {
  const [chaos, cycle, balance] = scenariosOf('food-chain');
  const times = timesBetween(3000, 4000, 1000);

  function lateGap({ given, run }: typeof chaos): number {
    const [one, other] = [0, 1e-5].map((nudge) => run({ times, set: { Z: given.Z + nudge }, rtol: 1e-9 }));
    return Math.max(...one!.map(({ Z }, i) => Math.abs(Z - other![i]!.Z)));
  }

  it('parts near starts when chaotic', () => expect(lateGap(chaos)).toBeGreaterThan(1));

  it('keeps them together on its limit cycle', () => {
    expect(lateGap(cycle)).toBeLessThan(1e-2);
    expect(swing(cycle.run({ times }), 'Y')).toBeGreaterThan(0.05);
  });

  it('balances where the predators’ births equal their deaths', () => {
    const { a2, b2, d2 } = balance.given;
    expectNear(balance.run({ to: 20_000 }).at(-1)!.Y, d2 / (a2 - b2 * d2), 1e-4);
  });
});
