const LIST = new Intl.ListFormat('en-GB');
const MOST_LISTED = 5;

export function listed(names: readonly string[]): string {
  if (names.length <= MOST_LISTED + 1) return LIST.format(names);
  return LIST.format([...names.slice(0, MOST_LISTED), `${names.length - MOST_LISTED} more`]);
}

const COUNTED_UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year', 'generation', 'step'];

export const isCountedUnit = (unit: string | undefined): unit is string => COUNTED_UNITS.includes(unit ?? '');
