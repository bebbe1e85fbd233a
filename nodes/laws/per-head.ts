import { text } from '../../src/messages/index.ts';
import type { Law } from './law.ts';

export const perHead: Law = {
  id: 'perHead',
  template: 'k*X',
  parameters: (pace) => [{ name: 'k', value: pace, label: text.parameterLabels.perHead, perTime: true }],
  curve: (x) => x,
  axis: 'X',
};
