import type { Bifurcations, Branch } from '../../analysis/continuation/bifurcate.ts';

type Stability = Branch['points'][0]['stability'];

/** A stretch of a branch with one stability; of a cycle, one of its phases. */
export interface Piece {
  stability: Stability;
  period: number;
  points: (readonly [value: number, amount: number])[];
}

/** The stable ones last, so that they are drawn on top. */
export function piecesOf(branches: Branch[], column: string): Piece[] {
  const pieces: Piece[] = [];
  for (const { period, points } of branches) {
    for (let phase = 0; phase < period; phase++) {
      const pairs = points.map(({ value, state, orbit }) => [value, (orbit?.[phase] ?? state)[column]!] as const);
      for (let i = 1; i < points.length; i++) {
        const { stability } = points[points[i]!.stability === 'neutral' ? i - 1 : i]!;
        if (i === 1 || pieces.at(-1)!.stability !== stability)
          pieces.push({ stability, period, points: [pairs[i - 1]!] });
        pieces.at(-1)!.points.push(pairs[i]!);
      }
    }
  }
  return pieces.sort((a, b) => Number(a.stability === 'stable') - Number(b.stability === 'stable'));
}

/** The size that a piece stays under for nine tenths of its width. */
function usualSizeOf({ points }: Piece): number {
  const steps = points
    .slice(1)
    .map(([value, amount], i) => ({ width: Math.abs(value - points[i]![0]), size: Math.abs(amount) || 0 }))
    .sort((a, b) => a.size - b.size);
  let left = 0.9 * steps.reduce((sum, { width }) => sum + width, 0);
  return steps.find(({ width }) => (left -= width) <= 0)?.size ?? 0;
}

/** The least and greatest amounts worth showing: a branch on its way to infinity leaves the chart. */
export function extentOfDiagram({ points, oscillations }: Bifurcations, pieces: Piece[], column: string) {
  const marked = [
    ...points.map(({ state }) => state[column]!),
    ...oscillations.flatMap(({ ranges }) => ranges.flatMap(({ low, high }) => [low[column]!, high[column]!])),
  ];
  const reach = 1.5 * Math.max(0, ...pieces.map(usualSizeOf));
  const amounts = pieces.flatMap((piece) =>
    piece.points.map(([, amount]) => Math.max(-reach, Math.min(reach, amount))),
  );
  const all = [...marked, ...amounts].filter(Number.isFinite);
  return [all.reduce((a, b) => Math.min(a, b), 0), all.reduce((a, b) => Math.max(a, b), 0)] as const;
}

/** Where the pieces are at one value of the parameter. */
export const crossingsAt = (pieces: Piece[], value: number) =>
  pieces.flatMap(({ stability, period, points }) =>
    points.slice(1).flatMap(([after, second], i) => {
      const [before, first] = points[i]!;
      const share = (value - before) / (after - before);
      return share >= 0 && share <= 1 ? { stability, period, amount: first + share * (second - first) } : [];
    }),
  );
