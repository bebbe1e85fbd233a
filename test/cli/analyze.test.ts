import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const analyze = (...words) =>
  execFileSync(process.execPath, ['dist/cli.js', 'analyze', ...words], { encoding: 'utf8' });

test('analyze prints text, or JSON, for the values that are set', () => {
  const text = analyze('sis', '--set', 'beta=0.4');
  expect(text).toContain('R0 = beta/gamma = 4\n');
  expect(text).toContain('S = 250, I = 750 (node)\n    Stable: ');
  expect(text).toContain('S + I = 1,000');
  expect(JSON.parse(analyze('sis', '--set', 'beta=0.05', '--json'))).toMatchObject({
    equilibria: [{ state: { S: 1000, I: 0 }, stability: 'stable', eigenvalues: [[-0.05, 0]] }],
    conserved: [{ S: 1, I: 1 }],
    r0: { value: 0.5, herdImmunity: 0 },
  });
});
