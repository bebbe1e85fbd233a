import { text } from './index.ts';

const formats = new Map<string, Intl.NumberFormat>();

function formatWith(value: number, options: Intl.NumberFormatOptions): string {
  const key = text.locale + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(text.locale, options));
  // Adding zero turns −0 into 0.
  return formats
    .get(key)!
    .format(value + 0)
    .replace('E', 'e')
    .replaceAll('-', '−');
}

/** To a number of significant digits, but with every digit before the point; in powers of ten if very large or small. */
export function formatNumber(value: number, digits: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '–' : `${value < 0 ? '−' : ''}∞`;
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= Math.max(1e9, 10 ** digits)))
    return formatWith(value, { notation: 'scientific', maximumSignificantDigits: digits });
  return formatWith(
    value,
    size >= 10 ** (digits - 1) ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits },
  );
}

/** The solver follows a decline no further than this, and what it gives below is noise. */
const LEAST_FOLLOWED = 1e-280;

export const formatBrief = (value: number): string => formatNumber(Math.abs(value) < LEAST_FOLLOWED ? 0 : value, 3);

/** As a percentage that is 0% or 100% only when it is exactly so. */
export const formatShare = (share: number): string =>
  formatWith(share, { style: 'percent', maximumFractionDigits: Math.min(share, 1 - share) < 0.01 ? 2 : 0 });

/** A time, to the precision of `step` and with no separator, since it may be a year. */
export function formatTime(time: number, step: number): string {
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  if (decimals > 6 || Math.abs(time) >= 1e9) return formatNumber(time, 6);
  return formatWith(Number(time.toFixed(decimals)), { maximumFractionDigits: decimals, useGrouping: false });
}

export type Typed = { value: number } | { fault: string };

/** Reads a typed number or fraction, with a point or a comma for decimals. `1,000` could be either, and is not guessed at. */
export function readNumber(typed: string): Typed {
  const parts = typed.split('/');
  if (parts.length === 2) {
    const [above, below] = parts.map(readNumber) as [Typed, Typed];
    const value = 'value' in above && 'value' in below ? Number((above.value / below.value).toPrecision(12)) : NaN;
    return Number.isFinite(value) ? { value } : { fault: text.numberField.notANumber };
  }
  const plain = typed.trim().replaceAll('−', '-');
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(plain))
    return { fault: text.numberField.twoReadings(plain.replace(',', ''), plain.replace(',', '.')) };
  const digits = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(plain)
    ? plain.replaceAll(',', '')
    : plain.replace(',', '.');
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(digits) ? Number(digits) : NaN;
  return Number.isFinite(value) ? { value } : { fault: text.numberField.notANumber };
}
