import { text } from '../../src/messages/index.ts';
import type { Law } from './law.ts';

export const holling2: Law = {
  id: 'holling2',
  template: 'a*X*Y/(1 + a*tau*X)',
  parameters: (pace, { X, Y }) => [
    { name: 'a', value: pace / Y, label: text.parameterLabels.attack },
    { name: 'tau', value: (0.1 * Y) / (pace * X), label: text.parameterLabels.handling },
  ],
  curve: (x) => (6.5 * x) / (1 + 6 * x),
  axis: 'X',
};
