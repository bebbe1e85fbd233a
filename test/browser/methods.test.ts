import { expect } from 'vitest';
import { near, test } from './support/fixture.ts';

const GROWTH = {
  time: { start: 0, end: 10, unit: 'day' },
  compartments: [{ name: 'N', initial: 1 }],
  parameters: [{ name: 'r', value: 0.5 }],
  flows: [{ name: 'growth', to: 'N', rate: 'r*N' }],
};
/** The place of ten steps on the slider. */
const TEN_STEPS = '7';

const keyOf = (editor, method) => () => editor.page.locator(`.method-keys [data-method="${method}"] span`).innerText();
const numberOf = (editor, method) => async () => Number((await keyOf(editor, method)()).split(' ').at(-1));
const marksOf = async (editor, method) =>
  [
    ...(await editor.page.locator(`.method-marks [data-method="${method}"]`).getAttribute('d')).matchAll(
      /M(\S+) ([\d.]+)/g,
    ),
  ].map(([, x, y]) => ({ x: Number(x), y: Number(y) }));

test("draws each method's own points, and follows both kinds of slider", async ({ editor }) => {
  await editor.visit();
  await editor.openModel(GROWTH);
  await editor.show('Methods');
  await editor.slider('Steps').fill(TEN_STEPS);
  await expect.poll(numberOf(editor, 'euler')).toEqual(near(Math.exp(5) - 1.5 ** 10, 0.05));
  const marks = await marksOf(editor, 'euler');
  expect(marks).toHaveLength(11);
  expect((marks[0].y - marks[8].y) / (marks[0].y - marks[10].y)).toEqual(near((1.5 ** 8 - 1) / (1.5 ** 10 - 1), 0.005));

  await editor.type(editor.field('Value of r'), '-2.5');
  await expect.poll(keyOf(editor, 'euler')).toBe('blows up by day 6');
  expect(await keyOf(editor, 'rk4')()).toMatch(/^error/);
});

test("shows Euler's spiral in the plane of a rotation", async ({ editor }) => {
  await editor.visit();
  await editor.openModel({
    time: { start: 0, end: 1 },
    compartments: [
      { name: 'u', initial: 1, signed: true },
      { name: 'v', initial: 0, signed: true },
    ],
    flows: [
      { name: 'du', to: 'u', rate: '-2*pi*v' },
      { name: 'dv', to: 'v', rate: '2*pi*u' },
    ],
  });
  await editor.show('Methods');
  await editor.slider('Steps').fill('17');
  await editor.button('Plane').click();
  await expect.poll(() => editor.page.locator('.methods .axis-title').innerText()).toBe('v');
  const [euler, rk4] = [await marksOf(editor, 'euler'), await marksOf(editor, 'rk4')];
  const [centre, radius] = [(rk4[0].y + rk4[50].y) / 2, (rk4[50].y - rk4[0].y) / 2];
  expect(rk4[100].x).toEqual(near(rk4[0].x, 0.2));
  expect((centre - euler[100].y) / radius).toEqual(near((1 + (Math.PI / 50) ** 2) ** 50, 0.005));
});

test('tells the order of a typed tableau, and measures it beside the others', async ({ editor }) => {
  const verdict = () => editor.page.locator('.tableau [role=status]').textContent();
  await editor.visit();
  await editor.show('Methods');
  await editor.button('Error').click();
  await editor.button('Your method').click();
  await editor.field('b₁').fill('3/5');
  await expect.poll(verdict).toMatch(/^Order 0.*gives 3\/5/);
  await editor.field('b₂').fill('2/5');
  await editor.field('c₂').fill('5/4');
  await expect.poll(verdict).toMatch(/^Order 2\. Order 3 needs Σ\sbici2=1\/3 and yours gives 5\/8/);
  for (const [method, order] of Object.entries({ own: 2, euler: 1, heun: 2, rk4: 4 }))
    await expect.poll(numberOf(editor, method), { timeout: 20_000 }).toEqual(near(order, 0.1));

  await editor.field('a₂₁').fill('1');
  await expect.poll(verdict).toContain('c₂ is 5/4, but its row adds up to 1.');
  await editor.field('a₂₁').fill('1/0');
  await expect.poll(verdict).toBe('a₂₁ is not a number or a fraction.');
  await editor.page.locator('.method-keys [data-method="own"]').waitFor({ state: 'detached' });
});

test('ranks what matters to an epidemic and to growth', async ({ editor }) => {
  const finding = () => editor.page.locator('.finding strong').innerText();
  const elasticity = (name) => async () =>
    Number((await editor.page.locator(`.effects [data-name="${name}"] .elasticity`).innerText()).replace('−', '-'));
  await editor.visit();
  await editor.show('What matters');
  await expect.poll(finding).toBe('10% more β raises the peak of I by about 12%.');
  const spared = (1000 / 3) * Math.log(2.997);
  expect(await elasticity('gamma')()).toEqual(near(-spared / (2000 / 3 - spared), 0.006));

  await editor.openModel(GROWTH);
  await editor.show('What matters');
  await editor.page.getByRole('combobox', { name: 'Outcome' }).selectOption('final');
  await expect.poll(finding).toBe('10% more r raises the final value of N by about 65%.');
  await editor.type(editor.field('Value of r'), '0.05');
  await expect.poll(elasticity('r')).toBe(0.5);
  expect(await editor.names('.effects tbody tr')).toEqual(['N', 'r']);
  await editor.page.locator('.effects [data-name="r"]').click();
  await expect.poll(finding).toBe('10% more r raises the final value of N by about 5.1%.');
});

test('stops a long ranking, and starts again at the next choice', async ({ editor }) => {
  const idle = Array.from({ length: 60 }, (_, i) => ({ name: `k${i}`, value: 1 }));
  await editor.visit();
  await editor.openModel({ ...GROWTH, parameters: idle, flows: [{ name: 'tide', to: 'N', rate: 'cos(3000*t)' }] });
  await editor.show('What matters');
  await editor.page.locator('.sensitivity').getByRole('button', { name: 'Stop' }).click();
  await editor.page.getByText('Stopped. Change a value').waitFor();
  await editor.page.getByRole('combobox', { name: 'Outcome' }).selectOption('final');
  expect(await editor.page.locator('.sensitivity').getAttribute('aria-busy')).toBe('true');
});
