import { text } from '../../src/messages/index.ts';
import type { ParameterSeed } from '../parameters.ts';
import type { Law } from './law.ts';
import { logistic } from './logistic.ts';
import { perHead } from './per-head.ts';

/** Whole, so that it also serves step by step. */
const lag = (value: number): ParameterSeed => ({
  name: 'tau',
  value: Math.max(1, Math.round(value)),
  label: text.parameterLabels.lag,
});

const spike = (x: number) => (Math.abs(x - 0.61) < 0.015 ? 1 : 0);

export const delayed: Law = {
  id: 'delayed',
  template: 'k*delay(X, tau)',
  parameters: (pace, sizes) => [...perHead.parameters(pace, sizes), lag(sizes.span / 20)],
  curve: spike,
  axis: 'age',
};

export const delayedLogistic: Law = {
  id: 'delayedLogistic',
  template: 'r*X*(1 - delay(X, tau)/K)',
  parameters: (pace, sizes) => [...logistic.parameters(pace, sizes), lag(Math.min(1.2 / pace, sizes.span / 5))],
  curve: spike,
  axis: 'age',
};
