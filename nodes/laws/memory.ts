import { text } from '../../src/messages/index.ts';
import type { Law } from './law.ts';
import { logistic } from './logistic.ts';

/** The weight of the past at an age in units of the scale, as a share of its greatest weight. */
export function erlangShape(order: number, age: number): number {
  const mode = order - 1;
  return mode === 0 ? Math.exp(-age) : Math.exp(mode * Math.log(age / mode) + mode - age);
}

const remembering = (id: 'fadingMemory' | 'peakingMemory', order: number): Law => ({
  id,
  template: `r*X*(1 - memory(X, T, ${order})/K)`,
  parameters(pace, sizes) {
    const value = Math.min(1 / pace, sizes.span / 5);
    return [
      ...logistic.parameters(pace, sizes),
      { name: 'T', value, min: value / 20, label: text.parameterLabels.memory },
    ];
  },
  curve: (x) => erlangShape(order, 5 * x),
  axis: 'age',
});

export const fadingMemory = remembering('fadingMemory', 1);
export const peakingMemory = remembering('peakingMemory', 2);
