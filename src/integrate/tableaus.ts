/** An explicit Runge–Kutta method. `error` and `bulge` have one more entry, for f at the end of the step. */
export interface Tableau {
  name: string;
  order: number;
  c: readonly number[];
  a: readonly (readonly number[])[];
  b: readonly number[];
  /** `b` less the weights of the embedded method, whose order is one lower. */
  error?: readonly number[];
  /** Weights of the quartic term that is added to the cubic Hermite interpolant. */
  bulge?: readonly number[];
}

/** Euler, Institutiones calculi integralis I (1768). */
export const EULER: Tableau = { name: 'euler', order: 1, c: [0], a: [[]], b: [1] };

/** Heun, Zeitschrift für Mathematik und Physik 45 (1900), 23–38. */
export const HEUN: Tableau = { name: 'heun', order: 2, c: [0, 1], a: [[], [1]], b: [1 / 2, 1 / 2] };

/** Kutta, Zeitschrift für Mathematik und Physik 46 (1901), 435–453. */
export const RK4: Tableau = {
  name: 'rk4',
  order: 4,
  c: [0, 1 / 2, 1 / 2, 1],
  a: [[], [1 / 2], [0, 1 / 2], [0, 0, 1]],
  b: [1 / 6, 1 / 3, 1 / 3, 1 / 6],
};

/**
 * Dormand and Prince, Journal of Computational and Applied Mathematics 6 (1980), 19–26, with the dense output of
 * Shampine, Mathematics of Computation 46 (1986), 135–150.
 */
export const DOPRI5: Tableau = {
  name: 'dopri5',
  order: 5,
  c: [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1],
  a: [
    [],
    [1 / 5],
    [3 / 40, 9 / 40],
    [44 / 45, -56 / 15, 32 / 9],
    [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
    [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  ],
  b: [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
  error: [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40],
  bulge: [
    -12715105075 / 11282082432,
    0,
    87487479700 / 32700410799,
    -10690763975 / 1880347072,
    701980252875 / 199316789632,
    -1453857185 / 822651844,
    69997945 / 29380423,
  ],
};

export const FIXED_STEP_TABLEAUS: readonly Tableau[] = [EULER, HEUN, RK4];
