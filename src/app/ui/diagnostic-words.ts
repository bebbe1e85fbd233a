import type { Diagnostic } from '../../model/diagnostics/diagnostic.ts';
import { describePlace } from '../../model/diagnostics/en/places.ts';

/** Where, what and the remedy, for a place on the page that is not beside the element. */
export function sentenceOf({ element, message, remedy }: Diagnostic): string {
  const place = element ? `${describePlace(element)}: ` : '';
  return `${place.charAt(0).toUpperCase()}${place.slice(1)}${message} ${remedy}`;
}
