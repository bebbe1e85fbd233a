/** At most six significant digits, and no trailing zeros. */
export const short = (value: number): string => String(Number(value.toPrecision(6)));
