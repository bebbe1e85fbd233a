import { text } from '../../src/messages/index.ts';
import type { Law } from './law.ts';

export const holling1: Law = {
  id: 'holling1',
  template: 'min(a*X, m)*Y',
  parameters: (pace, { X, Y }) => [
    { name: 'a', value: pace / Y, label: text.parameterLabels.attack },
    { name: 'm', value: (2 * pace * X) / Y, label: text.parameterLabels.intake, perTime: true },
  ],
  curve: (x) => Math.min(1.8 * x, 0.9),
  axis: 'X',
};
