import { expect, test } from 'vitest';
import { plainSymbol } from '../../src/formula/markup.ts';
import { parseFormula } from '../../src/formula/parse.ts';
import { typeset, typesetTerm } from '../../src/formula/typeset.ts';
import { text } from '../../src/messages/index.ts';
import { scopeOf } from '../../src/model/elements.ts';
import { emptyModel } from '../../src/model/model.ts';

const scope = scopeOf({
  ...emptyModel(),
  parameters: ['a', 'b', 'c', 'beta', 'rate', 'S_1'].map((name) => ({ name, value: 1 })),
});

function flat(markup) {
  if ('text' in markup) return markup.text.trim();
  const parts = markup.children.map(flat);
  const joint = { mfrac: '/', msup: '^', msub: '_' }[markup.tag];
  return joint ? parts.map((part) => `{${part}}`).join(joint) : parts.join('');
}
const set = (formula, how = typeset) => flat(how(parseFormula(formula, scope).expression, text.maths));

test.each([
  ['beta*a*b/c', '{βab}/{c}'],
  ['a*(1 - b/c)', 'a(1−{b}/{c})'],
  ['a - (b - c)', 'a−(b−c)'],
  ['(a - b) - c', 'a−b−c'],
  ['a*(-b)', 'a(−b)'],
  ['-(a + b)', '−(a+b)'],
  ['(-a)^2', '{(−a)}^{2}'],
  ['(a^b)^c', '{({a}^{b})}^{c}'],
  ['(a/b)^c', '{({a}/{b})}^{c}'],
  ['a*2', 'a⋅2'],
  ['2*3^a', '2⋅{3}^{a}'],
  ['2*(1/2)', '2⋅{1}/{2}'],
  ['rate*a', 'rate⋅a'],
  ['2e-9*S_1', '2×{10}^{−9}{S}_{1}'],
  ['log(a) + abs(b)', 'ln(a)+|b|'],
  ['if(t < 1, a, b)', '{aift<1botherwise'],
])('%s is set as %s', (formula, printed) => expect(set(formula)).toBe(printed));

test('a term of an equation gets the brackets that its sign needs', () => {
  expect(['a + b', '-a*b', 'a*b'].map((formula) => set(formula, typesetTerm))).toEqual(['(a+b)', '(−ab)', 'ab']);
});

test('names are written as in print', () => {
  const names = ['beta', 'alpha12', 'N1', 'mu_H', 'betaH', 'S₀', 'Lambda', 'birth_rate', 'betamax'];
  expect(names.map(plainSymbol)).toEqual(['β', 'α₁₂', 'N₁', 'μ_H', 'β_H', 'S₀', 'Λ', 'birth_rate', 'betamax']);
});
