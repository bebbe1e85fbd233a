import { text } from '../../src/messages/index.ts';
import type { Law } from './law.ts';

export const massAction: Law = {
  id: 'massAction',
  template: 'a*X*Y',
  parameters: (pace, { Y }) => [{ name: 'a', value: pace / Y, label: text.parameterLabels.contact }],
  curve: (x) => x,
  axis: 'XY',
};
