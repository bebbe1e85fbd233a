import { produce } from 'immer';
import { expect, test } from 'vitest';
import { PRESETS } from '../../presets/index.ts';
import { checkModel } from '../../src/compile/check.ts';
import { essenceOf } from '../../src/edit/essence.ts';
import { kindOf, setKind } from '../../src/edit/kinds.ts';
import { rename } from '../../src/edit/naming.ts';
import { simulate } from '../../src/index.ts';
import { text } from '../../src/messages/index.ts';
import { modelFromJson, parseModelFile } from '../../src/model/read.ts';
import { writeModelFile } from '../../src/model/write.ts';

const preset = (id) => modelFromJson(PRESETS.find((one) => one.id === id).file);
const switched = (model, kind) =>
  parseModelFile(writeModelFile(produce(model, (draft) => setKind(draft, kind, text.parameterLabels))));

test.each(PRESETS.map(({ id }) => id))('%s comes back whole from another kind, even through a file', (id) => {
  const model = preset(id);
  const away = switched(model, kindOf(model) === 'continuous' ? 'space' : 'continuous');
  if (kindOf(model) !== 'continuous') expect(checkModel(away)).toEqual([]);
  expect(essenceOf(switched(away, kindOf(model)))).toEqual(essenceOf(model));
});

test('a rename reaches a diffusion that is resting', () => {
  const away = switched(preset('fisher'), 'continuous');
  const renamed = produce(away, (draft) =>
    rename(draft, { list: 'parameters', index: away.parameters.findIndex(({ name }) => name === 'D') }, 'spread'),
  );
  expect(switched(renamed, 'space').compartments[0].diffusion).toBe('spread');
});

test('step by step, a lag becomes whole', () => {
  const model = switched(preset('hutchinson'), 'discrete');
  expect(model.parameters.find(({ name }) => name === 'tau').value).toBe(2);
  expect([...simulate(model, { times: [1, 2] }).columns.N]).toEqual([
    expect.closeTo(100 * 1.9),
    expect.closeTo(100 * 1.9 ** 2),
  ]);
});
