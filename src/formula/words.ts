import { diagnose, type Diagnostic, type Span } from '../model/diagnostics/diagnostic.ts';
import type { Scope } from '../model/elements.ts';
import { canonicalName, nearestName } from '../model/names.ts';
import type { Expression } from './expression.ts';
import { FUNCTION_ARITY } from './functions.ts';
import type { Bracket, Token } from './tokens.ts';

/** What a name means where it stands. */
export type Word =
  | { is: 'value'; expression: Expression }
  | { is: 'function' | 'table'; name: string }
  | { is: 'operator'; name: 'and' | 'or' | 'not' | 'mod' }
  | { is: 'unknown'; diagnostic: Diagnostic };

export interface Setting {
  scope: Scope;
  /** Whether `x` is the position. */
  space: boolean;
}

/** `bracket` is the one that follows the name, if any; `afterValue` tells `t mod (7)` from a call. */
export function meaningOf(token: Token, bracket: Bracket | undefined, afterValue: boolean, setting: Setting): Word {
  const name = canonicalName(token.text);
  const declared = setting.scope.get(name);
  if (declared?.list === 'tables') return { is: 'table', name };
  // A declared name wins, but no product has a comma in it: `max(a, b)` is a call even beside a parameter `max`.
  if (FUNCTION_ARITY.has(name) && bracket?.commas) return { is: 'function', name };
  if (declared) return { is: 'value', expression: { type: 'name', name } };
  if (name === 't' || name === 'pi' || name === 'e' || (name === 'x' && setting.space))
    return { is: 'value', expression: { type: 'builtin', name } };
  if (name === 'and' || name === 'or' || name === 'not' || (name === 'mod' && afterValue))
    return { is: 'operator', name };
  if (FUNCTION_ARITY.has(name)) return { is: 'function', name };
  return { is: 'unknown', diagnostic: unknown(token, bracket !== undefined, setting.scope) };
}

/** Names that a formula understands with nothing declared. */
export const isPredefined = (name: string): boolean =>
  ['t', 'pi', 'e', 'and', 'or', 'not'].includes(name) || FUNCTION_ARITY.has(name);

// Suggestions cost a pass over every name, which a large model full of faults could not afford.
const MOST_NAMES_SEARCHED = 2000;

function unknown({ text: name, start, end }: Token, called: boolean, scope: Scope): Diagnostic {
  const span: Span = [start, end];
  const declared = scope.size > MOST_NAMES_SEARCHED ? [] : Array.from(scope.values(), (entry) => entry.name);
  const candidates = called ? [...FUNCTION_ARITY.keys(), ...declared] : declared;
  const suggestion = asProduct(canonicalName(name), scope) ?? nearestName(name, candidates);
  return diagnose(called ? 'unknownFunction' : 'unknownName', { name, suggestion }, { span });
}

/** `βSI` as `beta*S*I`, when it is declared names run together. */
function asProduct(name: string, scope: Scope): string | undefined {
  if (name.length > 40) return undefined;
  const factorsUpTo: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= name.length; end++) {
    for (let start = 0; start < end && !factorsUpTo[end]; start++) {
      const part = name.slice(start, end);
      const factor = scope.get(part)?.name ?? (part === 't' || part === 'pi' ? part : undefined);
      if (factor && factorsUpTo[start]) factorsUpTo[end] = [...factorsUpTo[start]!, factor];
    }
  }
  return factorsUpTo[name.length]?.join('*');
}
