import { text } from '../../src/messages/index.ts';
import { frequencyDependent } from './frequency-dependent.ts';
import type { Law } from './law.ts';
import { massAction } from './mass-action.ts';
import { perHead } from './per-head.ts';

/** A law whose leading parameter rises and falls in time. */
const inSeasons = (basis: Law): Law => ({
  id: 'seasonal',
  basis,
  template: basis.template.replace('*', '*(1 + A*sin(2*pi*t/T))*'),
  parameters: (pace, sizes) => [
    ...basis.parameters(pace, sizes),
    { name: 'A', value: 0.5, max: 1, label: text.parameterLabels.amplitude },
    { name: 'T', value: sizes.span / 4, min: sizes.span / 100, label: text.parameterLabels.period },
  ],
  curve: (x) => 0.55 + 0.35 * Math.sin(4 * Math.PI * x),
  axis: 't',
});

export const seasonal: Law = { ...inSeasons(perHead), variants: [massAction, frequencyDependent].map(inSeasons) };
