import type { Messages } from '../../src/messages/index.ts';
import type { ParameterSeed } from '../parameters.ts';

/** The typical sizes of what a law is about. */
export interface Sizes {
  X: number;
  Y: number;
  N: number;
  /** The length of the run. */
  span: number;
}

export interface Law {
  id: Exclude<keyof Messages['laws'], 'formula'>;
  /** X is the flow's own compartment, Y the one that it meets and N the population. Other names are parameters. */
  template: string;
  /**
   * The template's parameters, at values that move about `pace` of X in unit time, so that a change of law keeps the
   * curves in sight. The first is proportional to `pace`.
   */
  parameters(pace: number, sizes: Sizes): ParameterSeed[];
  /** Other forms of it, one of which is used where the flow now follows its `basis`. */
  variants?: Law[];
  basis?: Law;
  /** The shape for the law picker: from 0 to 1, against `axis` from 0 to 1. */
  curve(x: number): number;
  axis: 'X' | 'XY' | 'Y/N' | 't' | 'age';
}
