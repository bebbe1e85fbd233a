import { expect } from 'vitest';
import { near, test } from './support/fixture.ts';
import { logistic, sirPeak } from './support/known.ts';

async function pointOnPlot(editor, share) {
  const { x, y, width, height } = await editor.page.locator('.plot-area').boundingBox();
  return { x: x + share * width, y: y + height / 2 };
}

test('the cursor fills the blocks to their level, and Play moves the flows', async ({ editor }) => {
  const { page } = editor;
  await editor.visit('?preset=sis');
  const { x, y } = await pointOnPlot(editor, 0.35);
  await page.mouse.move(x, y);
  const time = Number((await page.locator('.moment').innerText()).replace('day ', ''));
  const I = logistic(1, 2000 / 3, 0.2, time);
  expect(time).toEqual(near(35, 0.3));
  expect(Number(await editor.block('I').locator('.amount').innerText())).toEqual(near(I, 0.5));
  expect(await editor.legend('I', 'now')).toEqual(near(I, 0.5));
  const [level, vessel] = await Promise.all(
    ['.level', '.vessel'].map((part) => editor.block('I').locator(part).boundingBox()),
  );
  expect(level.height / vessel.height).toEqual(near(I / 999, 0.03));

  await editor.button('Play').click();
  const travelled = async (flow) =>
    -Number(await editor.flow(flow).locator('.flow-dots').getAttribute('stroke-dashoffset'));
  await expect.poll(() => travelled('recovery')).toBeGreaterThan(5);
  await editor.button('Pause').click();
  expect(await travelled('infection')).toBeGreaterThan(await travelled('recovery'));
});

test('pointing at a term lights its arrow, and the other way round', async ({ editor }) => {
  await editor.visit();
  await editor.page.locator('.term[data-name=recovery]').first().hover();
  expect(await editor.names('.flow[data-lit]')).toEqual(['recovery']);
  await editor.flow('infection').locator('.caption').hover();
  expect(await editor.names('.term[data-lit]')).toEqual(['infection', 'infection']);
  expect(await editor.page.locator('.equation').allTextContents()).toEqual([
    'dSdt=−βSIN',
    'dIdt=βSIN−γI',
    'dRdt=γI',
    'N=S+I+R',
  ]);
});

test('flows, formulas and running totals can be plotted', async ({ editor }) => {
  await editor.visit();
  await editor.button('Curves').click();
  for (const name of ['recovery', 'total infection', 'N'])
    await editor.page.getByRole('menuitemcheckbox', { name, exact: true }).click();
  await editor.page.keyboard.press('Escape');
  await expect.poll(() => editor.legend('recovery', 'peak')).toEqual(near(0.1 * sirPeak(3), 0.05));
  await editor.page.locator('[data-column="total(infection)"]').waitFor();
  for (const [, S, I, , recovery, total, N] of await editor.table())
    expect([recovery, total, N]).toEqual([near(0.1 * I, 1e-3), near(999 - S, 2e-3), 1000]);
});

test('on a log axis exponential decay is read correctly, down to the smallest numbers', async ({ editor }) => {
  await editor.visit('?preset=malthus');
  await editor.button('Log').click();
  await editor.type(editor.field('Value of mu'), '2.4');
  await expect
    .poll(async () => Math.log10(await editor.painted('N', 5, true)))
    .toEqual(near(3 - 10 * Math.LOG10E, 0.12));
  await editor.type(editor.field('Value of mu'), '60.4');
  await expect
    .poll(async () => Math.log10(await editor.painted('N', 0.5, true)))
    .toEqual(near(3 - 30 * Math.LOG10E, 1));
  await editor.type(editor.field('Value of N(0)'), '0');
  await editor.button('Hide the run from before').click();
  await editor.page.getByText('A log axis shows only values above zero.').waitFor();
});

test('a drag across the plot zooms in on finer rows', async ({ editor }) => {
  await editor.visit('?preset=sis');
  await editor.drag(await pointOnPlot(editor, 0.3), await pointOnPlot(editor, 0.34));
  await expect.poll(async () => (await editor.table()).length).toBeGreaterThan(60);
  const rows = await editor.table();
  expect([rows[0][0], rows.at(-1)[0]]).toEqual([near(30, 0.3), near(34, 0.3)]);
  for (const [t, , I] of rows) expect(I).toEqual(near(logistic(1, 2000 / 3, 0.2, t), 0.002));
  await editor.button('Reset zoom').click();
  expect((await editor.table()).at(-1)[0]).toBe(100);
});

test('the solver settings choose the method and the back end', async ({ editor }) => {
  await editor.visit('?preset=malthus');
  await editor.button('Time and solver').click();
  await editor.page.getByLabel('Formulas run as').selectOption('mathjs');
  await editor.page.getByLabel('Method').selectOption('euler');
  await editor.type(editor.field('Step'), '1');
  await expect.poll(() => editor.legend('N', 'final')).toBe(Math.round(1000 * 1.2 ** 10));
  await editor.page.getByText('This run took 10 steps, ending with Euler.').waitFor();
  await editor.page.getByLabel('Method').selectOption('auto');
  await expect.poll(() => editor.legend('N', 'final')).toBe(Math.round(1000 * Math.exp(2)));
  expect(await editor.fault()).toBe('');
});

const LONG_END = 400_000;

async function startLongRun(editor) {
  await editor.visit('?preset=lotka-volterra');
  await editor.button('Time and solver').click();
  await editor.page.getByLabel('Formulas run as').selectOption('mathjs');
  await editor.page.keyboard.press('Escape');
  await editor.setEnd(LONG_END);
  return () => editor.page.getByRole('progressbar').evaluate((bar) => bar.value);
}

test('a long run arrives in pieces, with every swing whole, and the next edit cancels it', async ({ editor }) => {
  const progress = await startLongRun(editor);
  await expect.poll(progress).toBeGreaterThan(0);
  const early = await progress();
  await expect.poll(progress).toBeGreaterThan(early);
  expect(await editor.state()).toBe('solving');
  expect(await editor.legend('H', 'peak')).toEqual(near(2052, 2));

  await editor.page.evaluate(() => {
    window.states = [];
    const results = document.querySelector('.results');
    const note = () =>
      window.states.push(`${results.dataset.state} ${results.querySelector('[data-column=H] .peak').textContent}`);
    new MutationObserver(note).observe(results, { attributeFilter: ['data-state'] });
  });
  await editor.button('Undo').click();
  await expect.poll(editor.state).toBe('current');
  expect((await editor.table()).at(-1)[0]).toBe(60);
  // Had the long run gone on, its next piece would have put the page back to solving.
  await editor.page.waitForTimeout(500);
  expect(await editor.page.evaluate(() => window.states)).toEqual([expect.stringMatching(/^current/)]);
});

test('a long run can be stopped and started again', async ({ editor }) => {
  await startLongRun(editor);
  await editor.button('Stop').click();
  await editor.page.getByText(/Stopped at year \d+/).waitFor();
  await editor.button('Run again').click();
  await expect.poll(editor.state).toBe('solving');
});
