import { error, warning } from '../entry.ts';
import { short } from './numbers.ts';

export type Cause = 'division' | 'root' | 'logarithm' | 'power' | 'overflow' | 'domain' | 'diffusion' | 'lag';

const CAUSES: Record<Cause, readonly [what: string, remedy: string]> = {
  division: ['a division by zero', 'Keep the divisor above zero, or guard it, as in if(N > 0, S*I/N, 0).'],
  root: ['the square root of a negative number', 'Keep the value from going below zero, or write sqrt(max(0, …)).'],
  logarithm: ['the logarithm of zero or of a negative number', 'Keep the value above zero.'],
  power: ['a power that has no real value', 'Keep the base above zero.'],
  overflow: ['a number too large to hold', 'Check the formula and its parameters.'],
  domain: ['a function outside its domain', 'Keep its value within the function’s domain.'],
  lag: ['a lag below zero', 'The future is not known: write delay(X, max(0, …)).'],
  diffusion: ['a diffusion coefficient below zero', 'Keep it at zero or above.'],
};

export interface Undefined {
  time: number;
  cause: Cause;
  /** The named quantity in which it happens, if that is another one. */
  inside?: string;
}

const noValue = ({ time, cause, inside }: Undefined) =>
  [
    `It has no finite value at t = ${short(time)}, because of ${CAUSES[cause][0]}${inside ? ` in "${inside}"` : ''}.`,
    CAUSES[cause][1],
  ] as const;

export const runProblems = {
  notANumber: error('not-a-number', noValue),
  columnNotANumber: warning('not-a-number', noValue),
  blowUp: error('blow-up', ({ time }: { time: number }) => [
    `It, or its rate of change, grows without bound near t = ${short(time)}.`,
    'End the run earlier, or add a term that limits growth.',
  ]),
  fixedStepBlowUp: error('blow-up', ({ time, step }: { time: number; step: number }) => [
    `It grows without bound near t = ${short(time)}, with a fixed step of ${short(step)}.`,
    'Shorten the step or use the method "auto"; if it still does, the model itself is unbounded.',
  ]),
  tooManySteps: error('too-large', ({ time, limit }: { time: number; limit: number }) => [
    `The run has only reached t = ${short(time)}, and would take more than ${limit.toLocaleString('en')} steps.`,
    'Shorten the run, loosen "rtol", slow its fastest cycle, or use the method "auto".',
  ]),
  tooManySwitches: error('too-large', ({ time, limit }: { time: number; limit: number }) => [
    `It keeps switching: the run has had ${limit.toLocaleString('en')} switches, and has only reached t = ${short(time)}.`,
    'Shorten the run, or replace the switch with its average or with a smooth function.',
  ]),
  tooLargeForStiff: error('too-large', () => [
    'Too many compartments depend on one another for the method "rosenbrock".',
    'Use the method "auto" or "dopri5".',
  ]),
  chattering: error('chattering', ({ time }: { time: number }) => [
    `A condition in it switches on and off without end near t = ${short(time)}.`,
    'Replace the sharp switch with a smooth one, such as X/(X + 0.01) for X > 0.',
  ]),
  negativeCompartment: warning('negative-compartment', ({ time }: { time: number }) => [
    `It goes below zero at t = ${short(time)}.`,
    'Make its outflows stop when it is empty, or mark it as "signed" if negative values make sense.',
  ]),
  negativeByFixedStep: warning('negative-compartment', ({ time, step }: { time: number; step: number }) => [
    `It goes below zero at t = ${short(time)}, with a fixed step of ${short(step)}.`,
    'Shorten the step, make its outflows stop when it is empty, or mark it as "signed".',
  ]),
  vanishingPopulation: warning('vanishing-population', ({ time, low }: { time: number; low: number }) => [
    `It falls to ${low.toExponential(0)} near t = ${short(time)}, by more than twelve orders of magnitude, and then recovers.`,
    'A real population would have died out: distrust what follows, or add a small inflow.',
  ]),
  lostPopulation: warning('vanishing-population', ({ time }: { time: number }) => [
    `It falls below what the solver can follow, and would be growing again by t = ${short(time)}.`,
    'Distrust what follows; add a small inflow, or lower "atol" if it is set.',
  ]),
  stepSkipsSwitch: warning('coarse-step', ({ time, step }: { time: number; step: number }) => [
    `It switches twice within one step of ${short(step)}, near t = ${short(time)}.`,
    'Shorten the step, or use the method "auto", which finds every switch.',
  ]),
  stepIgnored: warning('unused-step', ({ method }: { method: string }) => [
    `The method "${method}" chooses its own steps, so "step" has no effect.`,
    'Choose euler, heun or rk4 for a fixed step.',
  ]),
};
