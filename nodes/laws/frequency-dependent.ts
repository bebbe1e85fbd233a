import { text } from '../../src/messages/index.ts';
import type { Law } from './law.ts';

export const frequencyDependent: Law = {
  id: 'frequencyDependent',
  template: 'beta*X*Y/N',
  parameters: (pace, { Y, N }) => [
    { name: 'beta', value: (pace * N) / Y, label: text.parameterLabels.transmission, perTime: true },
  ],
  curve: (x) => x,
  axis: 'Y/N',
};
