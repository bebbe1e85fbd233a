import { expect, test } from 'vitest';
import {
  abandonGesture,
  currentModel,
  edit,
  endGesture,
  redo,
  replaceDocument,
  undo,
} from '../../src/app/state/document.ts';
import { emptyModel } from '../../src/model/model.ts';

const retitle = (title, gesture) => edit((model) => void (model.title = title), gesture);
const after = (step) => (step(), currentModel().title);

test('a gesture is one undo step, an abandoned one is none, and an edit ends redo', () => {
  replaceDocument(emptyModel());
  for (const title of ['a', 'ab']) retitle(title, 'typing');
  endGesture();
  retitle('abc', 'typing');
  retitle('abc');
  retitle('dragged', 'drag');
  expect([() => abandonGesture('drag'), undo, undo, undo, redo].map(after)).toEqual([
    'abc',
    'ab',
    undefined,
    undefined,
    'ab',
  ]);
  retitle('other');
  expect([redo, undo].map(after)).toEqual(['other', 'ab']);
});
