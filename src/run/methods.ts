import type { MethodName } from '../compile/check/settings.ts';

export { METHOD_NAMES, type MethodName, methodNamed } from '../compile/check/settings.ts';

export const FIXED_STEP_METHODS: readonly MethodName[] = ['euler', 'heun', 'rk4'];

export const DEFAULT_RTOL = 1e-8;

/** The step of a fixed-step method that is given none. */
export const defaultStep = (start: number, end: number): number => (end - start) / 1000;
