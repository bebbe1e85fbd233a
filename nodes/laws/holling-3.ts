import { text } from '../../src/messages/index.ts';
import type { Law } from './law.ts';

export const holling3: Law = {
  id: 'holling3',
  template: 'a*X^2*Y/(1 + a*tau*X^2)',
  parameters: (pace, { X, Y }) => [
    { name: 'a', value: pace / (X * Y), label: text.parameterLabels.attack },
    { name: 'tau', value: (0.1 * Y) / (pace * X), label: text.parameterLabels.handling },
  ],
  curve: (x) => x ** 3 / (0.05 + x ** 3),
  axis: 'X',
};
