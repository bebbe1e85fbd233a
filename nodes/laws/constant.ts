import { text } from '../../src/messages/index.ts';
import type { Law } from './law.ts';

export const constant: Law = {
  id: 'constant',
  template: 'm',
  parameters: (pace, { X }) => [
    { name: 'm', value: (pace * X) / 20, label: text.parameterLabels.constant, perTime: true },
  ],
  curve: () => 0.6,
  axis: 'X',
};
