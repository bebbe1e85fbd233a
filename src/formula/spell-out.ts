import { diagnose, type Diagnostic, type Problem, type ValuesOf } from '../model/diagnostics/diagnostic.ts';
import { ModelError } from '../model/diagnostics/error.ts';
import { LIMITS } from '../model/limits.ts';
import { canonicalName } from '../model/names.ts';
import { FUNCTION_ARITY } from './functions.ts';
import { bracketsOf, tokenize, type Bracket, type Token } from './tokens.ts';
import { meaningOf, type Setting, type Word } from './words.ts';

/** The inside of one pair of brackets. */
interface Level {
  open?: Token;
  isCall: boolean;
  depth: number;
  /** Signs and powers waiting for their operand, which nest as brackets do. */
  stacked: number;
  conditions: number;
  unanswered: Token[];
  termStart?: number;
  /** The division whose divisor is being read, and where that divisor starts. */
  division?: { sign: Token; divisorStart: number };
  /** A `not` whose operand is being read. */
  negation?: Token;
}

const COMPARISON = /^(?:[<>]=?|[=!]=)$/;

function refuse<P extends Problem>(problem: P, values: ValuesOf<P>, first: Token, last = first): never {
  throw new ModelError(diagnose(problem, values, { span: [first.start, last.end] }));
}

/**
 * Rewrites a formula as a student writes it into text that mathjs can read in only one way: every product has its
 * `*`, and every name is `w` and its index in `words`. Syntax faults are found here, where their place is known.
 */
export class SpellOut {
  readonly words: Word[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly parts: string[] = [];
  private readonly tokens: Token[];
  private readonly brackets: Map<number, Bracket>;
  private readonly outer: Level[] = [];
  private level: Level = { isCall: false, depth: 0, stacked: 0, conditions: 0, unanswered: [] };
  private afterValue = false;
  private calling = false;

  constructor(
    private readonly formula: string,
    private readonly setting: Setting,
  ) {
    this.tokens = tokenize(formula);
    this.brackets = bracketsOf(this.tokens);
  }

  /** Throws a ModelError at the first syntax fault. */
  source(): string {
    const last = this.tokens.at(-1);
    if (!last) throw new ModelError(diagnose('emptyFormula', {}));
    this.tokens.forEach((token, i) => this.read(token, i));
    if (this.level.open) refuse('unclosedBracket', {}, this.level.open);
    if (!this.afterValue) refuse('missingValue', { text: last.text, side: 'after' }, last);
    this.endOfExpression();
    return this.parts.join(' ');
  }

  private read(token: Token, i: number): void {
    if (token.kind === 'other') refuse('badCharacter', { character: token.text }, token);
    else if (token.kind === 'number') this.number(token, i);
    else if (token.kind === 'name') this.name(token, i);
    else if (token.kind === 'open') this.open(token, i);
    else if (token.kind === 'close') this.close(token, i);
    else if (token.kind === 'comma') this.comma(token, i);
    else if (token.kind === 'superscript') this.superscript(token, i);
    else this.operator(token, token.plain, i);
    if (this.depth() > LIMITS.formulaNesting) refuse('formulaTooDeep', { limit: LIMITS.formulaNesting }, token);
  }

  private depth(): number {
    return this.level.depth + this.level.stacked + this.level.conditions;
  }

  private number(token: Token, i: number): void {
    const before = this.tokens[i - 1];
    const glued = before?.end === token.start && token.text.startsWith('.');
    if (this.afterValue && (before?.kind === 'number' || glued)) refuse('missingOperator', { text: token.text }, token);
    if (!Number.isFinite(Number(token.plain))) refuse('badNumber', { text: token.text }, token);
    this.beginValue(token, i);
    this.parts.push(String(Number(token.plain)));
    this.afterValue = true;
  }

  private name(token: Token, i: number): void {
    const bracket = this.brackets.get(i + 1);
    const word = meaningOf(token, bracket, this.afterValue, this.setting);
    if (word.is === 'operator') return this.operator(token, word.name, i);
    this.beginValue(token, i);
    this.parts.push(`w${this.words.push(word) - 1}`);
    if (word.is === 'unknown') this.diagnostics.push(word.diagnostic);
    else if (word.is !== 'value') this.checkCall(token, word.is === 'table' ? undefined : word.name, bracket);
    else if (bracket) this.checkProduct(token, i, bracket);
    this.calling = word.is !== 'value' && bracket !== undefined;
    this.afterValue = !this.calling;
  }

  private checkCall(token: Token, name: string | undefined, bracket: Bracket | undefined): void {
    if (!bracket) refuse('functionWithoutBrackets', { name: token.text }, token);
    const [least, most] = name ? FUNCTION_ARITY.get(name)! : [1, 1];
    const given = bracket.commas + 1;
    if (bracket.close >= 0 && (given < least || given > most))
      refuse('wrongArgumentCount', { name: token.text, least, most, given }, token, this.tokens[bracket.close]);
  }

  /** `S(t)` and `N(t - 2)` are products by the rules, but seldom meant so. */
  private checkProduct(token: Token, i: number, bracket: Bracket): void {
    const list = this.setting.scope.get(canonicalName(token.text))?.list;
    const lagged =
      list === 'compartments' && this.tokens[i + 3]?.plain === '-' && this.tokens[i + 1]!.start === token.end;
    if (list && this.tokens[i + 2]?.text === 't' && (bracket.close === i + 3 || lagged))
      this.diagnostics.push(diagnose('readsAsProduct', { name: token.text }, { span: [token.start, token.end] }));
  }

  private beginValue(token: Token, i: number): void {
    this.level.termStart ??= token.start;
    if (!this.afterValue) return;
    if (this.level.division) this.refuseAmbiguousDivision(i);
    this.checkExponent(token, i);
    this.parts.push('*');
    this.level.stacked = 0;
  }

  /** `e^-k t` is (e^-k)*t by the rules, and was nearly always meant as e^(-k*t). */
  private checkExponent(token: Token, i: number): void {
    const power = i - (this.tokens[i - 2]?.plain === '-' ? 3 : 2);
    const base = this.tokens[power - 1];
    if (this.tokens[power]?.plain !== '^' || base?.text !== 'e' || this.setting.scope.has('e')) return;
    this.diagnostics.push(diagnose('outsideExponent', { factor: token.text }, { span: [base.start, token.end] }));
  }

  private refuseAmbiguousDivision(i: number): never {
    const { sign, divisorStart } = this.level.division!;
    const last = this.tokens[this.endOfFactors(i)]!;
    const text = (start: number, end: number) => this.formula.slice(start, end).trim();
    const dividend = text(this.level.termStart!, sign.start) + (sign.kind === 'name' ? ` ${sign.text} ` : '/');
    const [divisor, rest] = [text(divisorStart, this.tokens[i]!.start), text(this.tokens[i]!.start, last.end)];
    const readings = { first: `${dividend}(${divisor}*${rest})`, second: `(${dividend}${divisor})*${rest}` };
    refuse('ambiguousFormula', readings, sign, last);
  }

  /** The index of the last token in the run of juxtaposed factors that starts at `first`. */
  private endOfFactors(first: number): number {
    let i = first;
    for (let token; (token = this.tokens[i]); i++) {
      const inPower = token.plain === '^' || this.tokens[i - 1]!.plain === '^';
      if (token.kind === 'open') i = Math.max(i, this.brackets.get(i)!.close);
      else if (token.kind === 'close' || token.kind === 'comma' || /^(?:and|or)$/.test(token.text)) break;
      else if (token.kind === 'operator' && !inPower) break;
    }
    return i - 1;
  }

  private open(token: Token, i: number): void {
    if (!this.calling) this.beginValue(token, i);
    const depth = this.depth() + 1;
    this.outer.push(this.level);
    this.level = { open: token, isCall: this.calling, depth, stacked: 0, conditions: 0, unanswered: [] };
    this.parts.push('(');
    this.afterValue = this.calling = false;
  }

  private close(token: Token, i: number): void {
    if (!this.level.open) refuse('unopenedBracket', {}, token);
    this.needValueBefore(token, i);
    this.endOfExpression();
    this.level = this.outer.pop()!;
    this.parts.push(')');
  }

  private comma(token: Token, i: number): void {
    if (!this.level.isCall) refuse('strayComma', {}, token);
    this.needValueBefore(token, i);
    this.endOfExpression();
    const { open, depth } = this.level;
    this.level = { open, isCall: true, depth, stacked: 0, conditions: 0, unanswered: [] };
    this.parts.push(',');
    this.afterValue = false;
  }

  private superscript(token: Token, i: number): void {
    this.needValueBefore(token, i);
    const next = this.tokens[i + 1];
    if (next?.plain === '^' || next?.kind === 'superscript') refuse('unreadableFormula', {}, token, next);
    this.parts.push(`^ (${token.plain})`);
  }

  private operator(token: Token, sign: string, i: number): void {
    const { level } = this;
    if (sign === 'not' && this.afterValue) refuse('missingOperator', { text: token.text }, token);
    if (sign === 'not' || (!this.afterValue && (sign === '-' || sign === '+'))) {
      if (sign === 'not') level.negation ??= token;
      level.stacked++;
    } else {
      this.needValueBefore(token, i);
      this.binaryOperator(token, sign, i);
    }
    // Unbracketed, mathjs reads a condition inside the first branch of another as a range.
    this.parts.push(sign === '?' ? '? (' : sign === ':' ? ') :' : sign);
    this.afterValue = false;
  }

  private binaryOperator(token: Token, sign: string, i: number): void {
    const { level } = this;
    if (sign === '^') return void level.stacked++;
    if (level.negation && COMPARISON.test(sign)) this.refuseAmbiguousNegation(level.negation, token, i);
    level.stacked = 0;
    level.division = sign === '/' || sign === 'mod' ? { sign: token, divisorStart: token.end } : undefined;
    if (!level.division && sign !== '*') level.termStart = undefined;
    if (['and', 'or', '?', ':'].includes(sign)) level.negation = undefined;
    if (sign === '?') {
      level.unanswered.push(token);
      level.conditions++;
    }
    if (sign === ':' && !level.unanswered.pop()) refuse('badCondition', {}, token);
  }

  /** mathjs reads `not a > b` as `(not a) > b`, and nearly everyone else as `not (a > b)`. */
  private refuseAmbiguousNegation(not: Token, comparison: Token, i: number): never {
    const left = this.formula.slice(not.end, comparison.start).trim();
    const last = this.tokens[this.endOfFactors(i + 1)]!;
    const right = this.formula.slice(comparison.start, last.end);
    refuse('ambiguousFormula', { first: `not (${left} ${right})`, second: `(not ${left}) ${right}` }, not, last);
  }

  private needValueBefore(token: Token, i: number): void {
    if (this.afterValue) return;
    const before = this.tokens[i - 1];
    if (before) refuse('missingValue', { text: before.text, side: 'after' }, before);
    refuse('missingValue', { text: token.text, side: 'before' }, token);
  }

  private endOfExpression(): void {
    const [question] = this.level.unanswered;
    if (question) refuse('badCondition', {}, question);
  }
}
