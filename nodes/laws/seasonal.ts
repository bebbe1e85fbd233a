import { text } from '../../src/messages/index.ts';
import type { Law } from './law.ts';

export const seasonal: Law = {
  id: 'seasonal',
  template: 'k*(1 + A*sin(2*pi*t/T))*X',
  parameters: (pace, { span }) => [
    { name: 'k', value: pace, label: text.parameterLabels.perHead, perTime: true },
    { name: 'A', value: 0.5, max: 1, label: text.parameterLabels.amplitude },
    { name: 'T', value: span / 4, min: span / 100, label: text.parameterLabels.period },
  ],
  curve: (x) => 0.55 + 0.35 * Math.sin(4 * Math.PI * x),
  axis: 't',
};
