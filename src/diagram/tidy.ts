import dagre from '@dagrejs/dagre';
import { sharesOf } from '../model/elements.ts';
import type { Model, Point } from '../model/model.ts';
import { canonicalName } from '../model/names.ts';
import {
  ALWAYS_DRAWN,
  blocksOf,
  COMPARTMENT_SIZE,
  freePlace,
  sizeOfBlock,
  snapped,
  SPACING,
  type BlockList,
} from './blocks.ts';
import { boundsOf } from './geometry.ts';

/** Past this many compartments and flows, ranking takes seconds, and a grid reads as well. */
const MOST_RANKED = 400;

function gridPositions(count: number): Point[] {
  const across = Math.ceil(Math.sqrt(count));
  return Array.from({ length: count }, (_, i) => ({
    x: (i % across) * SPACING.x,
    y: Math.floor(i / across) * SPACING.y,
  }));
}

/** The compartments' centres, with flows running from left to right. */
function rankedPositions(model: Model): Point[] {
  const graph = new dagre.graphlib.Graph();
  const { width, height } = COMPARTMENT_SIZE;
  const ranksep = SPACING.x - width;
  // Rows need more room where births and deaths stand above and below them.
  const loose = model.flows.some((flow) => flow.from === undefined || flow.to === undefined);
  graph.setGraph({ rankdir: 'LR', ranksep, nodesep: SPACING.y - height + (loose ? 100 : 0) });
  const indices = new Map(model.compartments.map(({ name }, i) => [canonicalName(name), i]));
  model.compartments.forEach((_, i) => graph.setNode(`c${i}`, { width, height }));
  const ends = (end: Parameters<typeof sharesOf>[0]) =>
    sharesOf(end).flatMap((share) => indices.get(canonicalName(share.compartment)) ?? []);
  const pairs = model.flows.flatMap((flow) =>
    ends(flow.from).flatMap((from) => ends(flow.to).map((to) => [from, to] as const)),
  );
  if (model.compartments.length + pairs.length > MOST_RANKED) return gridPositions(model.compartments.length);
  const onwards = new Map<number, number[]>();
  const reaches = (from: number, to: number) => {
    const seen = new Set([from]);
    for (const node of seen) for (const next of onwards.get(node) ?? []) seen.add(next);
    return seen.has(to);
  };
  // A flow back, such as waning immunity, would push the main line out of straight; its arrow curves round instead.
  for (const [from, to] of pairs) {
    if (reaches(to, from)) continue;
    onwards.set(from, [...(onwards.get(from) ?? []), to]);
    graph.setEdge(`c${from}`, `c${to}`, {});
  }
  dagre.layout(graph);
  return model.compartments.map((_, i) => snapped(graph.node(`c${i}`) as Point));
}

function placeBelow(model: Model, list: BlockList, index: number): void {
  const others = blocksOf(model);
  const bounds = boundsOf(others.filter((block) => block.list === 'compartments').map((block) => block.box));
  const below = snapped({ x: bounds.x, y: bounds.y + bounds.height / 2 + SPACING.y });
  const wanted = { ...below, ...sizeOfBlock(model, { list, index }) };
  model[list]![index]!.position = freePlace(
    wanted,
    others.map((block) => block.box),
  );
}

/** Lays the whole diagram out afresh. */
export function tidy(model: Model): void {
  const extras = blocksOf(model).filter((block) => block.list !== 'compartments');
  for (const { list, index } of extras) delete model[list]![index]!.position;
  rankedPositions(model).forEach((position, i) => (model.compartments[i]!.position = position));
  for (const flow of model.flows) delete flow.outside;
  for (const { list, index } of extras) placeBelow(model, list, index);
}

/** Gives a place to each block that has none, and moves nothing else. */
export function placeMissing(model: Model): void {
  if (model.compartments.every((compartment) => !compartment.position))
    rankedPositions(model).forEach((position, i) => (model.compartments[i]!.position = position));
  for (const list of ALWAYS_DRAWN)
    model[list]?.forEach((element, index) => element.position || placeBelow(model, list, index));
}
