import {
  bifurcate,
  type BifurcateOptions,
  type Bifurcations,
  type Branch,
} from '../analysis/continuation/bifurcate.ts';
import { short } from '../model/diagnostics/en/numbers.ts';
import { loadModel } from './load.ts';
import { conclude, print } from './output.ts';

export interface BifurcateFlags extends BifurcateOptions {
  json?: boolean;
}

const DETAILS = {
  pitchfork: 'pitchfork',
  'neimark-sacker': 'Neimark–Sacker',
  degenerate: 'with a line of equilibria',
};

const listed = (state: Record<string, number>) =>
  Object.entries(state)
    .map(([name, value]) => `${name} = ${short(value)}`)
    .join(', ');

/** A line for each stretch of one stability. */
function stretchesOf({ points }: Branch, name: string): string[] {
  const lines: string[] = [];
  const stabilityOf = (i: number) => points[points[i]!.stability === 'neutral' ? i - 1 : i]!.stability;
  for (let [first, i] = [0, 1]; i < points.length; i++) {
    if (i + 1 < points.length && stabilityOf(i + 1) === stabilityOf(i)) continue;
    const [from, to] = [points[first]!, points[i]!].map(({ value, state }) => `${short(value)} (${listed(state)})`);
    lines.push(`  ${stabilityOf(i).padEnd(8)} from ${name} = ${from} to ${to}`);
    first = i;
  }
  return lines;
}

function describe({ vary: { name, from, to }, points, branches, oscillations }: Omit<Bifurcations, 'diagnostics'>) {
  const range = `${name} from ${short(from)} to ${short(to)}`;
  const lines = [
    points.length ? `Bifurcations, for ${range}` : `No bifurcation was found for ${range}.`,
    ...points.map(({ kind, detail, value, period, state }) => {
      const what = `${kind}${detail ? ` (${DETAILS[detail]})` : ''}${period > 1 ? ` of the ${period}-cycle` : ''}`;
      return `  ${name} = ${Number(value.toPrecision(7))}: ${what}, at ${listed(state)}`;
    }),
    ...branches.flatMap((branch, i) => [
      `\nBranch ${i + 1}: ${branch.period > 1 ? `a cycle of period ${branch.period}` : 'equilibria'}`,
      ...stretchesOf(branch, name),
    ]),
    ...oscillations.flatMap(({ hopf, ranges }) => [
      `\nOscillation after the Hopf point at ${name} = ${short(hopf)}`,
      ...ranges
        .filter((_, i) => (ranges.length - 1 - i) % 5 === 0)
        .map(({ value, low, high }) => {
          const spans = Object.keys(low).map((key) => `${key} from ${short(low[key]!)} to ${short(high[key]!)}`);
          return `  ${name} = ${short(value)}: ${spans.join(', ')}`;
        }),
    ]),
  ];
  return lines.join('\n');
}

export async function printBifurcations(path: string, flags: BifurcateFlags): Promise<void> {
  const { diagnostics, ...diagram } = bifurcate(await loadModel(path), flags);
  await print(`${flags.json ? JSON.stringify(diagram) : describe(diagram)}\n`);
  conclude(diagnostics);
}
