import type { Model } from '../../model/model.ts';
import { streamRun } from '../../run/stream.ts';
import type { Pair, Window } from './contours.ts';

/** A trajectory's values across and up. */
export type Path = [across: number[], up: number[]];

const POINTS = 500;
const MOST_POINTS = 12_000;

interface PathOptions {
  set: Record<string, number>;
  columns: string[];
  /** The length of time, if not the model's. */
  span?: number;
  /** It is followed only until it is well outside this. */
  window?: Window;
}

/** Solved by the shared integrator, as far as it goes. */
export function pathOf(model: Model, { set, columns, span, window }: PathOptions): Path {
  const path: Path = [[], []];
  const rows = model.time.kind === 'discrete' ? {} : { points: POINTS };
  const to = span === undefined ? undefined : model.time.start + span;
  const isFar = (value: number, [low, high]: Pair) => Math.abs(value - (low + high) / 2) > 4 * (high - low);
  for (const chunk of streamRun(model, { set, columns, to, ...rows, withSteps: true, quietColumns: true })) {
    const [across, up = across] = chunk.columns as [Float64Array, Float64Array?];
    for (let row = 0; row < across.length; row++) {
      path[0].push(across[row]!);
      path[1].push(up[row]!);
      if (path[0].length >= MOST_POINTS || (window && (isFar(across[row]!, window[0]) || isFar(up[row]!, window[1]))))
        return path;
    }
  }
  return path;
}

export const isCutShort = ([across]: Path): boolean => across.length >= MOST_POINTS;

const reversals = new WeakMap<Model, Model>();

/** The model with time running backwards: every flow turned round at the same rate. */
export function reversed(model: Model): Model {
  if (!reversals.has(model))
    reversals.set(model, { ...model, flows: model.flows.map((flow) => ({ ...flow, from: flow.to, to: flow.from })) });
  return reversals.get(model)!;
}

/** The real eigenvalues of a 2 × 2 matrix with their directions, if they have opposite signs. */
export function saddleDirections([[a, b], [c, d]]: [Pair, Pair]): { rate: number; direction: Pair }[] {
  const determinant = a * d - b * c;
  if (!(determinant < 0)) return [];
  const half = (a + d) / 2;
  return [1, -1].map((sign) => {
    const rate = half + sign * Math.sqrt(half * half - determinant);
    // From the row that is further from vanishing.
    return { rate, direction: Math.abs(rate - a) >= Math.abs(rate - d) ? [b, rate - a] : [rate - d, c] };
  });
}
