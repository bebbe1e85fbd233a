import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { expectNear, sketch } from '../run/sketch.ts';

function flusso(words: string, input?: object) {
  const options = { input: JSON.stringify(input), encoding: 'utf8' as const };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli.js', ...words.split(' ')], options);
  return { status, stderr, lines: stdout.split('\n').slice(0, -1) };
}

it('prints the same ensemble on one thread and on three', () => {
  const words = 'ensemble sir --runs 1000 --seed -7 --set S=20000 --set I=20 --times 0,40 --columns t,I --workers';
  const alone = flusso(`${words} 1`);
  expect(alone.lines.slice(0, 2)).toEqual(['t,I.mean,I.sd,I.q05,I.q50,I.q95', '0,20,0,20,20,20']);
  expect(flusso(`${words} 3`)).toEqual({ ...alone, status: 0, stderr: '' });
});

it('prints a row for each set, with empty cells for one that fails', () => {
  const model = sketch({ X: 1 }, ['-> X: k*X^2'], { parameters: { k: 0 } });
  const { status, lines, stderr } = flusso('sweep - --vary k=-0.1:0.2:4 --vary X=2:9:1 --to 4', model);
  expect([status, lines[0], lines[2], lines[4]]).toEqual([
    1,
    'k,X,X.peak,X.peak_time,X.final',
    '0,2,2,0,2',
    '0.2,2,,,',
  ]);
  expectNear(Number(lines[3]!.split(',')[4]), 10);
  expect(stderr).toMatch(/^error\[blow-up\]: .*k = 0.2 and X = 2.*\n$/);
});

it.each([
  ['sweep sir', 2],
  ['sweep sir --vary beta=0:1', 2],
  ['sweep sir --vary beta=0:1:2.5', 2],
  ['sweep sir --vary beta=0:1e999:3', 2],
  ['sweep sir --vary beta=0:1:1e12', 1],
  ['ensemble sir --workers 0', 2],
  ['ensemble sir --runs 1e12', 1],
])('refuses "%s"', (words, status) =>
  expect(flusso(words)).toEqual({ status, lines: [], stderr: expect.stringMatching(/^error\[[a-z-]+\]: .*\n$/) }),
);
