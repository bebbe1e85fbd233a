import { dot, indices, largest, zeros } from '../linear/matrix.ts';
import type { Face } from './faces.ts';
import type { Manner, Newton } from './newton.ts';

export const MANNERS: readonly Manner[] = [
  { perHead: 'factored', isCautious: false },
  { perHead: 'factored', isCautious: true },
  { perHead: 'none', isCautious: false },
  { perHead: 'all', isCautious: true },
  { perHead: 'all', isCautious: false },
];

const POINTS_PER_DECADE = 24;

/** The `count`-th start on a face: near the initial state, near what has been found, or at any scale. */
export function startOn(newton: Newton, face: Face, count: number, found: number[][], next: () => number): number[] {
  const { initial, signed } = newton.dynamics;
  const spread = (decades: number) => 10 ** (decades * (2 * next() - 1));
  const pick = () => found[Math.floor(next() * found.length)];
  const [one, other, third, share, common] = [pick(), pick(), pick(), next(), 1e3 * spread(9)];
  const usual = (i: number) => Math.abs(initial[i]!) || newton.typical;
  const ways = [
    (i: number) => usual(i) * spread(count === 0 ? 0 : 1),
    (i: number) => share * (one?.[i] ?? 0) + (1 - share) * (other?.[i] ?? 0) || usual(i) * spread(2),
    () => common * spread(1),
    (i: number) => (one?.[i] || other?.[i] || usual(i)) * spread(2 * share * share),
    () => 1e3 * spread(9),
    (i: number) => usual(i) * spread(3),
    (i: number) => (usual(i) / newton.typical) * common,
    (i: number) => Math.abs((one?.[i] ?? 0) + (other?.[i] ?? 0) - (third?.[i] ?? 0)) || usual(i) * spread(1),
  ];
  const way = count % ways.length;
  const y = zeros(initial.length);
  for (const i of face.support) {
    const isFlipped = signed[i] && (count === 0 ? initial[i]! < 0 : way !== 1 && next() < 0.5);
    y[i] = ways[way]!(i) * (isFlipped ? -1 : 1);
  }
  for (const row of face.totals) {
    const factor = row.at(-1)! / dot(y, row);
    if (factor > 0 && factor < Infinity) for (const i of face.support) if (row[i] !== 0) y[i]! *= factor;
  }
  return y;
}

/** On a face that is a line, the places where the change turns sign, nearest to the initial state first. */
export function crossingsOn(newton: Newton, { support, balanced, totals }: Face): number[][] {
  const { dynamics, floor, ceiling, typical } = newton;
  const free = balanced[0]!;
  const followers = totals.map((row) => support.find((i) => i !== free && row[i] !== 0)!);
  const [y, change] = [zeros(dynamics.names.length), zeros(dynamics.names.length)];
  const signAt = (value: number) => {
    y[free] = value;
    totals.forEach((row, r) => (y[followers[r]!] = row.at(-1)! - row[free]! * value));
    dynamics.change(y, change);
    return Math.sign(change[free]!);
  };
  const lowest = 1e8 * floor;
  const sizes = indices(Math.ceil(POINTS_PER_DECADE * Math.log10(ceiling / lowest)));
  const crossings: number[][] = [];
  for (const side of dynamics.signed[free] ? [1, -1] : [1]) {
    let [before, sign] = [NaN, NaN];
    for (const k of sizes) {
      const value = side * lowest * 10 ** ((k + 0.37) / POINTS_PER_DECADE);
      const now = signAt(value);
      if (now === -sign && now !== 0) {
        let [low, high] = [before, value];
        for (let halving = 0; halving < 40; halving++)
          if (signAt((low + high) / 2) === sign) low = (low + high) / 2;
          else high = (low + high) / 2;
        crossings.push([...y]);
      }
      [before, sign] = [value, now];
    }
  }
  newton.work += sizes.length * dynamics.field.values.length;
  const distance = (state: number[]) => Math.abs(Math.log(largest(state) / typical));
  return crossings.sort((a, b) => distance(a) - distance(b));
}
