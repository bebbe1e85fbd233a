import { expect } from 'vitest';
import { near, test } from './support/fixture.ts';
import { sirPeak } from './support/known.ts';

test('the plot follows a slider while it is held, over a ghost, and the drag is one undo step', async ({ editor }) => {
  const { mouse } = editor.page;
  await editor.visit();
  await expect.poll(() => editor.painted('R', 150)).toEqual(near(940, 8));
  const start = await editor.pointOnSlider('beta', 0.3);
  await mouse.move(start.x, start.y);
  await mouse.down();
  for (const [beta, finalSize] of [
    [0.5, 993],
    [0.2, 797],
  ]) {
    await mouse.move((await editor.pointOnSlider('beta', beta)).x, start.y, { steps: 6 });
    await expect.poll(() => editor.legend('I', 'peak')).toEqual(near(sirPeak(beta / 0.1), 0.5));
    await expect.poll(() => editor.painted('R', 155)).toEqual(near(finalSize, 8));
  }
  await mouse.up();

  expect(await editor.page.locator('.ghost-note').innerText()).toBe('before: β = 0.3');
  const picture = () => editor.page.locator('.chart canvas').evaluate((canvas) => canvas.toDataURL());
  const withGhost = await picture();
  await editor.button('Hide the run from before').click();
  await expect.poll(picture).not.toBe(withGhost);
  await editor.button('Undo').click();
  expect(await editor.field('Value of beta').inputValue()).toBe('0.3');
  expect(await editor.button('Undo').isDisabled()).toBe(true);
});

test('a slider has a typed value, a range, a log scale and a reset', async ({ editor }) => {
  const value = editor.field('Value of beta');
  await editor.visit();
  await editor.type(value, 'fast');
  expect(await editor.page.getByRole('alert').innerText()).toMatch(/Type a number/);
  await editor.type(value, '1,5');
  await expect.poll(() => editor.legend('I', 'peak')).toEqual(near(sirPeak(15), 0.5));

  await editor.button('Range and reset for beta').click();
  await editor.type(editor.field('From'), '0.01');
  await editor.type(editor.field('To'), '100');
  await editor.page.getByLabel('Log scale').check();
  await editor.page.keyboard.press('Escape');
  const middle = await editor.pointOnSlider('beta', 0.5);
  await editor.page.mouse.click(middle.x, middle.y);
  expect(Number(await value.inputValue())).toEqual(near(1, 0.06));

  await editor.button('Range and reset for beta').click();
  await editor.button('Reset to 0.3').click();
  expect(await value.inputValue()).toBe('0.3');
});

test('runs can be pinned, named, compared and gone back to', async ({ editor }) => {
  await editor.visit();
  await editor.button('Pin run').click();
  await editor.type(editor.field('Name of the pinned run'), 'No masks');
  await editor.type(editor.field('Value of beta'), '0.2');
  await editor.show('Table');

  const peakOfI = async (run) =>
    Number(await editor.page.getByRole('row', { name: run }).getByRole('cell').nth(2).innerText());
  await expect.poll(() => peakOfI('No masks')).toEqual(near(sirPeak(3), 0.06));
  await expect.poll(() => peakOfI('Now')).toEqual(near(sirPeak(2), 0.06));

  await editor.show('Plot');
  await editor.button('Go back to the values of “No masks”').click();
  expect(await editor.field('Value of beta').inputValue()).toBe('0.3');
  await editor.button('Unpin “No masks”').click();
  expect(await editor.page.locator('.pins').count()).toBe(0);
});

test('a scenario sets its values and its time in one click', async ({ editor }) => {
  await editor.visit('?preset=sir');
  await editor.choose(/Scenario/, 'Fast outbreak');
  await expect.poll(() => editor.page.locator('[data-column=I] .peak').innerText()).toBe('0.533, day 0.184');
  await editor.button('Reset all').click();
  expect(await editor.field('Value of gamma').inputValue()).toBe('0.1');
});
