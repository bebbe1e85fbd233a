import { expect } from 'vitest';
import { near, test } from './support/fixture.ts';
import { logistic, sirPeak } from './support/known.ts';

test('three drops and two wires give SIR, with nothing typed', async ({ editor }) => {
  await editor.startEmpty();
  await editor.drop('Susceptible', 180);
  await editor.drop('Infectious', 410);
  await editor.drop('Recovered', 640);
  await editor.wire('S', 'I');
  await editor.wire('I', 'R');

  expect(await editor.flows()).toEqual(['infection', 'recovery']);
  expect(await editor.sliders()).toEqual(['beta', 'gamma', 'I(0)']);
  await expect.poll(() => editor.legend('I', 'peak')).toEqual(near(sirPeak(3), 0.5));
  const rows = await editor.table();
  expect(rows).toHaveLength(101);
  for (const [, S, I, R] of rows) {
    expect(S + I + R).toEqual(near(1000, 0.002));
    expect(S).toEqual(near(999 * Math.exp((-3 * R) / 1000), 0.003));
  }
  await expect.poll(() => editor.painted('I', 38.4)).toEqual(near(sirPeak(3), 8));
});

test('SIS, wired by dragging one block onto the other, follows its closed form', async ({ editor }) => {
  await editor.startEmpty();
  await editor.drop('Susceptible', 260);
  await editor.drop('Infectious', 560);
  const before = await editor.centreOf('S');
  await editor.drag('S', 'I', () => editor.page.locator('.wire-preview').waitFor({ state: 'attached' }));
  await editor.drag('I', 'S');

  expect(await editor.centreOf('S')).toEqual(before);
  await expect.poll(() => editor.legend('I', 'final')).toBe(667);
  for (const [t, , I] of await editor.table()) expect(I / logistic(1, 2000 / 3, 0.2, t)).toEqual(near(1, 1e-5));
  await expect.poll(() => editor.painted('I', 80)).toEqual(near(2000 / 3, 8));
  expect(await editor.overlaps()).toEqual([]);
});

test('prey and predator, with the growth and deaths on offer, keep the Lotka–Volterra integral', async ({ editor }) => {
  await editor.startEmpty();
  await editor.drop('Prey', 290);
  await editor.drop('Predator', 530);
  await editor.wire('H', 'P');
  await editor.button('Add both').click();

  expect(await editor.flows()).toEqual(['predation', 'growth', 'deaths']);
  await expect.poll(() => editor.legend('H', 'peak')).toBeGreaterThan(1500);
  const [r, a, c, mu] = [0.25, 0.001, 0.5, 0.5];
  const integral = (H, P) => c * a * H - mu * Math.log(H) + a * P - r * Math.log(P);
  const rows = await editor.table();
  for (const [, H, P] of rows) expect(integral(H, P)).toEqual(near(integral(800, 100), 1e-5));
  const troughs = rows.filter(([, H], i) => H < rows[i - 1]?.[1] && H < rows[i + 1]?.[1]);
  expect(troughs.length).toBeGreaterThanOrEqual(4);
});

test('two species asked to compete settle where their nullclines cross', async ({ editor }) => {
  await editor.startEmpty();
  await editor.drop('Species', 290, 280);
  await editor.drop('Species', 530, 280);
  await editor.wire('N1', 'N2');
  expect(await editor.page.getByRole('menuitem').allInnerTexts()).toEqual([
    'Compete',
    'Help each other',
    'N2 eats N1',
    'N1 migrates to N2',
  ]);
  await editor.page.getByRole('menuitem', { name: 'Compete' }).click();

  const [K1, K2, alpha12, alpha21] = [1000, 800, 0.5, 0.4];
  const [N1, N2] = [K1 - alpha12 * K2, K2 - alpha21 * K1].map((share) => share / (1 - alpha12 * alpha21));
  await expect.poll(() => editor.legend('N1', 'final')).toBe(N1);
  expect((await editor.table()).at(-1)).toEqual([100, near(N1, 0.01), near(N2, 0.01)]);
  await expect.poll(() => editor.painted('N1', 90)).toEqual(near(N1, 8));
  await expect.poll(() => editor.painted('N2', 90)).toEqual(near(N2, 8));
  expect(await editor.overlaps()).toEqual([]);
});

test('a drag to empty canvas makes deaths, and one from it births', async ({ editor }) => {
  await editor.startEmpty();
  await editor.drop('Species', 400);
  await editor.drag({ x: 160, y: 240 }, 'N1');
  await editor.wire('N1', { x: 640, y: 240 });

  expect(await editor.flows()).toEqual(['growth1', 'deaths']);
  const rate = 0.3 - 0.05;
  await expect.poll(() => editor.legend('N1', 'final')).toBe(833);
  for (const [t, N] of await editor.table())
    expect(N).toEqual(near(logistic(100, (1000 * rate) / 0.3, rate, t), 0.002));
});

test('clicks add blocks, a menu wires them, and an infection with nobody infectious offers I', async ({ editor }) => {
  await editor.startEmpty();
  await editor.button('Add: Susceptible').click();
  await editor.button('Add: Exposed').click();
  await editor.block('S').click();
  await editor.choose('Add flow', 'To E');
  await editor.button('Add I').click();
  await editor.wire('E', 'I');

  expect(await editor.blocks()).toEqual(['S', 'E', 'I']);
  await expect.poll(() => editor.legend('I', 'final')).toEqual(near(1000, 1));
  expect(await editor.overlaps()).toEqual([]);
});

test('N keeps up with the classes until it is edited', async ({ editor }) => {
  const population = async () => (await editor.saved()).formulas[0].formula;
  await editor.visit();
  await editor.drop('Vaccinated', 180, 440);
  expect(await population()).toBe('S + I + R + V');
  await editor.block('V').click();
  await editor.page.keyboard.press('Delete');
  expect(await population()).toBe('S + I + R');

  await editor.page.locator('.term[data-name=N]').first().click();
  await editor.formula('Formula').fill('S + I');
  await editor.page.keyboard.press('Escape');
  await editor.drop('Vaccinated', 180, 440);
  expect(await population()).toBe('S + I');
});

test('parameters, formulas and notes have blocks, and dashed links follow the formulas', async ({ editor }) => {
  const linksInto = (flow) =>
    editor
      .flow(flow)
      .locator('.link')
      .evaluateAll((all) => all.map((link) => link.dataset.from));
  await editor.visit();
  expect(await linksInto('infection')).toEqual(['I']);
  await editor.drop('Parameter', 530, 120);
  await editor.drop('Formula', 180, 120);
  await editor.formula('Formula').fill('2*k');
  await editor.selectFlow('recovery');
  await editor.formula().fill('f*I');
  await editor.page.keyboard.press('Escape');
  await editor.drop('Note', 240, 460);
  await editor.page.keyboard.type('<b>Twice</b> as fast');

  expect(await linksInto('recovery')).toEqual(['f']);
  expect(await editor.page.locator('.note').innerText()).toBe('<b>Twice</b> as fast');
  expect(await editor.block('f').locator('.amount').innerText()).toBe('0.2');
  await expect.poll(() => editor.legend('I', 'peak')).toEqual(near(sirPeak(1.5), 0.1));
});

test('a wire that falls just short reaches its block, and a second flow beside the first is pointed out', async ({
  editor,
}) => {
  await editor.visit();
  const { x, y } = await editor.block('I').boundingBox();
  await editor.wire('S', { x: x - 14, y: y + 70 });
  expect(await editor.notice()).toMatch('infection2 runs beside infection');
});
