import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mentionsOf, replaceNames } from '../../src/formula/mentions.ts';
import { parseFormula } from '../../src/formula/parse.ts';
import { scopeOf } from '../../src/model/elements.ts';
import { emptyModel } from '../../src/model/model.ts';

const scopeWith = (...names) =>
  scopeOf({
    ...emptyModel(),
    compartments: ['S', 'I', 'N'].map((name) => ({ name, initial: 1 })),
    parameters: ['a', 'b', 'c', 'r', 'K', 'β', 'S₀', 'età', ...names].map((name) => ({ name, value: 1 })),
  });
const scope = scopeWith();

/** With every bracket shown. */
function shown(node) {
  if (node.type === 'binary') return `(${shown(node.left)} ${node.operator} ${shown(node.right)})`;
  if (node.type === 'unary') return `(${node.operator} ${shown(node.operand)})`;
  if (node.type === 'conditional') return `(${[node.condition, node.whenTrue, node.whenFalse].map(shown).join(' ? ')})`;
  if (node.type === 'call') return `${node.name}[${node.args.map(shown).join(', ')}]`;
  return node.type === 'builtin' ? `#${node.name}` : String(node.name ?? node.value);
}

describe('a formula means what a student means', () => {
  test.each([
    ['r N (1 - N/K)', '((r * N) * (1 - (N / K)))'],
    ['r·N − r×N²/K', '((r * N) - ((r * (N ^ 2)) / K))'],
    ['a**b**c', '(a ^ (b ^ c))'],
    ['-a^2', '(- (a ^ 2))'],
    ['a^-b c', '((a ^ (- b)) * c)'],
    ['N⁻¹', '(N ^ (- 1))'],
    ['2a', '(2 * a)'],
    ['2e', '(2 * #e)'],
    ['2e-3a', '(0.002 * a)'],
    ['(a)(b)', '(a * b)'],
    ['a/b*c r', '(((a / b) * c) * r)'],
    ['a b/c', '((a * b) / c)'],
    ['beta S0 eta\u0300', '((beta * S0) * età)'],
    ['2π t', '((2 * #pi) * #t)'],
    ['2 sin(t)', '(2 * sin[#t])'],
    ['ln(a) + log(a, 2)', '(log[a] + log[a, 2])'],
    ['t mod 7', 'mod[#t, 7]'],
    ['2 mod(t, 7)', '(2 * mod[#t, 7])'],
    ['1 ≤ t < 5', '((1 <= #t) and (#t < 5))'],
    ['a > 1 and not (b > 1) or c', '(((a > 1) and (not (b > 1))) or c)'],
    ['if(t < 1, a, b)', '((#t < 1) ? a ? b)'],
    ['a ? .5 : b ? 1 : 2', '(a ? 0.5 ? (b ? 1 ? 2))'],
    ['a ? b ? 1 : 2 : 3', '(a ? (b ? 1 ? 2) ? 3)'],
    ['a\u00a0+\n\u200bb', '(a + b)'],
  ])('%s', (formula, meaning) => {
    const { expression, diagnostics } = parseFormula(formula, scope);
    expect([shown(expression), diagnostics]).toEqual([meaning, []]);
  });

  test.each(['e', 'pi', 'in', 'to', 'end', 'true', 'null', 'NaN', 'mod', 'exp', 'gamma', 'constructor'])(
    'a declared %s wins',
    (name) => {
      expect(shown(parseFormula(`${name} (1 - a)`, scopeWith(name)).expression)).toBe(`(${name} * (1 - a))`);
    },
  );

  test('a call with a comma is a call, even beside a parameter of that name', () => {
    expect(shown(parseFormula('max(max, 1)', scopeWith('max')).expression)).toBe('max[max, 1]');
  });
});

describe('a fault has its code and its place', () => {
  test.each([
    ['a/b c', 'ambiguous-formula', '/b c'],
    ['1/2 a', 'ambiguous-formula', '/2 a'],
    ['a/b(1 - c) + r', 'ambiguous-formula', '/b(1 - c)'],
    ['a/-b^2 c', 'ambiguous-formula', '/-b^2 c'],
    ['a/sqrt(b) c', 'ambiguous-formula', '/sqrt(b) c'],
    ['not t > 5', 'ambiguous-formula', 'not t > 5'],
    ['a = 3', 'bad-formula', '='],
    ['f(a) = a', 'bad-formula', '='],
    ['"a"', 'bad-formula', '"'],
    ['[1, 2]', 'bad-formula', '['],
    ['a.b', 'bad-formula', '.'],
    ['a; b', 'bad-formula', ';'],
    ['5%', 'bad-formula', '%'],
    ['0,5*a', 'bad-formula', ','],
    ['1 000', 'bad-formula', '000'],
    ['1e999', 'bad-formula', '1e999'],
    ['a*(b', 'bad-formula', '('],
    ['a)', 'bad-formula', ')'],
    ['a +', 'bad-formula', '+'],
    ['a : b', 'bad-formula', ':'],
    ['a ? b', 'bad-formula', '?'],
    ['sin t', 'bad-formula', 'sin'],
    ['exp(0,5)', 'bad-formula', 'exp(0,5)'],
    ['a*g', 'unknown-name', 'g'],
    ['a*x', 'unknown-name', 'x'],
    ['toString(a)', 'unknown-name', 'toString'],
  ])('%s', (formula, code, marked) => {
    const { expression, diagnostics } = parseFormula(formula, scope);
    expect([expression, diagnostics[0].code, formula.slice(...diagnostics[0].span)]).toEqual([undefined, code, marked]);
  });

  test.each([
    ['r + a/b c^2', 'a/(b*c^2) or as (a/b)*c^2'],
    ['btea*S', 'Did you mean β?'],
    ['βSI/N', 'Did you mean β*S*I?'],
    ['sqr(a)', 'Did you mean sqrt?'],
  ])('%s is explained', (formula, words) => {
    const [{ message, remedy }] = parseFormula(formula, scope).diagnostics;
    expect(`${message} ${remedy}`).toContain(words);
  });

  test.each(['S(t)', 'r(t) + 1', 'N(t - 2)', 'e^-r t', 'e^2t'])('%s multiplies, with a warning', (formula) => {
    const { expression, diagnostics } = parseFormula(formula, scope);
    expect(shown(expression)).toContain('*');
    expect(diagnostics.map(({ code }) => code)).toEqual(['reads-as-product']);
  });

  test.each([
    ['brackets', `${'('.repeat(5000)}a${')'.repeat(5000)}`],
    ['signs', `${'-'.repeat(20_000)}a`],
    ['powers', `${'a^'.repeat(20_000)}a`],
    ['conditions', `${'a?a:'.repeat(10_000)}a`],
    ['terms', `${'a+'.repeat(20_000)}a`],
    ['characters', ' '.repeat(60_000)],
  ])('too many %s are refused', (_, formula) => {
    expect(parseFormula(formula, scope).diagnostics.map(({ code }) => code)).toEqual(['too-large']);
  });

  test('any run of tokens gives an expression or a fault with a place', () => {
    const token = fc.constantFrom(
      ...'a b S t 2 .5 ( ) ( ) + - * / ^ ² , ? : < == and not mod max sin if = q'.split(' '),
    );
    fc.assert(
      fc.property(fc.array(token, { minLength: 1, maxLength: 9 }), (tokens) => {
        const { expression, diagnostics } = parseFormula(tokens.join(' '), scope);
        expect(
          expression ?? diagnostics.find(({ severity }) => severity === 'error').span,
          tokens.join(' '),
        ).toBeDefined();
      }),
      { seed: 1, numRuns: 20_000 },
    );
  });
});

test('names are found and replaced in any spelling, in a formula that need not parse', () => {
  expect(mentionsOf('β*S₀ + (betas')).toEqual(['beta', 'S0', 'betas']);
  const swap = new Map(Object.entries({ beta: 'S0', S0: 'β', k: 'e1', max: 'top' }));
  expect(replaceNames('β*S₀  + (betas 2k max(max, 1)', swap)).toBe('S0*β  + (betas 2 e1 max(top, 1)');
});
