import { text } from '../../src/messages/index.ts';
import type { Law } from './law.ts';

export const logistic: Law = {
  id: 'logistic',
  template: 'r*X*(1 - X/K)',
  parameters: (pace, { X }) => [
    { name: 'r', value: pace, label: text.parameterLabels.growth, perTime: true },
    { name: 'K', value: 3 * X, min: X / 10, label: text.parameterLabels.capacity },
  ],
  curve: (x) => 4 * x * (1 - x),
  axis: 'X',
};
