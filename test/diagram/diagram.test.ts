import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { coloursOf } from '../../src/diagram/colours.ts';
import { diagramOf } from '../../src/diagram/diagram.ts';
import { contains, grown, overlap } from '../../src/diagram/geometry.ts';
import { letteringOf } from '../../src/diagram/lettering.ts';
import { placeMissing } from '../../src/diagram/tidy.ts';
import { text } from '../../src/messages/index.ts';
import { modelFromJson } from '../../src/model/read.ts';

function drawn(names, pairs) {
  const flows = pairs.map(([from, to], i) => ({
    name: `movement${i}`,
    from,
    to,
    rate: `0.1*${from ?? to}*${to ?? from}/(1 + A)`,
  }));
  const model = produce(
    modelFromJson({ flusso: 1, compartments: [...names].map((name) => ({ name, initial: 1 })), flows }),
    placeMissing,
  );
  return diagramOf(
    model,
    letteringOf(model, () => 'Susceptible', text.maths),
  );
}

test('in any small model laid out automatically, no label or block overlaps another', () => {
  const end = fc.constantFrom(...'ABCDE', undefined);
  fc.assert(
    fc.property(
      fc.array(
        fc.tuple(end, end).filter(([from, to]) => from !== to),
        { maxLength: 10 },
      ),
      (pairs) => {
        const { blocks, flows } = drawn('ABCDE', pairs);
        const boxes = [
          ...blocks.flatMap(({ box, caption }) => [box, caption]),
          ...flows.flatMap(({ name, rate }) => [name, rate]),
        ];
        expect(boxes.filter((box, i) => boxes.slice(0, i).some((other) => overlap(box, other)))).toEqual([]);
      },
    ),
    { seed: 7, numRuns: 200 },
  );
});

test('a chain stays in line, and a flow back goes round the block between', () => {
  const { blocks, flows } = drawn('ABC', ['AB', 'BC', 'CA']);
  expect(blocks.map(({ box }) => box.y)).toEqual([blocks[0].box.y, blocks[0].box.y, blocks[0].box.y]);
  expect(flows[2].path.filter((point) => contains(grown(blocks[1].box, 8), point))).toEqual([]);
  for (const { path, source, target } of flows) {
    expect(contains(grown(source.block.box, 1), path[0])).toBe(true);
    expect(contains(grown(target.block.box, 1), path.at(-1))).toBe(true);
  }
});

test('opposite flows take opposite sides', () => {
  const { blocks, flows } = drawn('AB', ['AB', 'BA']);
  const [first, second] = flows.map(({ path }) => path[path.length >> 1].y - blocks[0].box.y);
  expect(first * second).toBeLessThan(-400);
});

test('a compartment has its chosen colour, else its role’s, else one of its own', () => {
  const compartments = [{}, { role: 'susceptible' }, { role: 'susceptible' }, { role: 'recovered', colour: 'purple' }];
  const colours = [...coloursOf({ compartments: compartments.map((it, i) => ({ name: `c${i}`, ...it })) }).values()];
  expect([colours[1], colours[3], new Set(colours).size]).toEqual(['blue', 'purple', 4]);
});
