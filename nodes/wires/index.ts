import { ecologyWires } from './ecology.ts';
import { epidemicWires } from './epidemic.ts';
import { plainWire } from './plain.ts';
import type { Choice, Wire, WireRule } from './wire.ts';

const RULES: readonly WireRule[] = [epidemicWires, ecologyWires];

/** What a wire may mean, by the roles at its ends. */
export const choicesFor = (wire: Wire): Choice[] =>
  RULES.map((rule) => rule(wire)).find((choices) => choices !== undefined) ?? [plainWire(wire)];
