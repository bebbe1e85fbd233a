import { expect } from 'vitest';
import { near, test } from './support/fixture.ts';

/** Between the screen and the plane's own numbers, by the labels painted on its axes. */
async function ruler(editor) {
  await editor.page.locator('[aria-busy=false] .phase-drawing').waitFor();
  const canvas = editor.page.locator('.chart canvas');
  const [labels, box] = [await canvas.evaluate((painted) => painted.labels), await canvas.boundingBox()];
  const scale = (key, upright) => {
    const ticks = labels.filter((label) => label.upright === upright);
    const perPixel = (ticks.at(-1).value - ticks[0].value) / (ticks.at(-1)[key] - ticks[0][key]);
    const origin = box[key] + ticks[0][key];
    return {
      value: (pixel) => ticks[0].value + (pixel - origin) * perPixel,
      pixel: (value) => origin + (value - ticks[0].value) / perPixel,
    };
  };
  const [across, up] = [scale('x', false), scale('y', true)];
  return {
    read: ({ x, y }) => [across.value(x), up.value(y)],
    place: (u, v) => ({ x: across.pixel(u), y: up.pixel(v) }),
  };
}

test('SIR has its S–I plane: a click adds a trajectory, and dragging the start keeps the total', async ({ editor }) => {
  const { page } = editor;
  await editor.visit();
  await editor.show('Phase plane');
  const { place, read } = await ruler(editor);
  expect(await page.locator('.phase-note').innerText()).toMatch('R follows from a conserved total');
  expect(await page.locator('.nullcline[data-name=I]').getAttribute('data-colour')).toBe('vermillion');

  const start = place(600, 100);
  await page.mouse.click(start.x, start.y);
  await editor.show('Plot');
  await editor.show('Phase plane');
  const added = await page.locator('.trajectory:not(.main) .line').evaluate((path) => path.getBoundingClientRect().top);
  expect(read({ x: 0, y: added })[1]).toEqual(near(700 - (1000 / 3) * (1 + Math.log(1.8)), 4));

  await editor.drag(editor.button('Starting point: drag it, or use the arrow keys'), place(700, 200));
  const [S, I, R] = (await editor.saved()).compartments.map(({ initial }) => initial);
  expect([S, I, S + I + R]).toEqual([near(700, 5), near(200, 3), 1000]);
  await editor.button('Undo').click();
  expect(await editor.field('Value of I(0)').inputValue()).toBe('1');
});

test('equilibria are marked by type where they lie, and follow a slider', async ({ editor }) => {
  const { page } = editor;
  await editor.visit('?preset=competition');
  await editor.show('Phase plane');
  await page.getByRole('img', { name: 'stable node at (750; 500)' }).waitFor();
  await editor.type(editor.field('Value of alpha12'), '2');
  await editor.type(editor.field('Value of alpha21'), '1.5');
  const saddle = page.getByRole('img', { name: 'saddle at (300; 350)' });
  await saddle.waitFor();
  expect((await ruler(editor)).read(await editor.centreOf(saddle))).toEqual([near(300, 6), near(350, 6)]);
  expect([await page.locator('.branch[data-stable]').count(), await page.locator('.branch').count()]).toEqual([2, 4]);

  await editor.type(editor.field('Level curves of…'), 'N1 + Q');
  await expect.poll(editor.fault).toMatch(/"Q"/);
  await editor.type(editor.field('Level curves of…'), 'N1 + N2');
  await expect.poll(() => page.locator('.levels').count()).toBe(12);
});

test('one compartment gets a phase line, and a projection says that it is one', async ({ editor }) => {
  const { page } = editor;
  await editor.visit('?preset=verhulst');
  await editor.show('Phase plane');
  const { read } = await ruler(editor);
  const top = await page.locator('.growth').evaluate((path) => path.getBoundingClientRect().top);
  expect(read({ x: 0, y: top })[1]).toEqual(near((0.4 * 1000) / 4, 3));

  await editor.visit('?preset=seir');
  await editor.show('Phase plane');
  await page.getByText(/Only a projection: the rates also depend on E/).waitFor();
  expect(await page.locator('.nullcline').count()).toBe(0);
  await page.getByLabel('Up', { exact: true }).selectOption('infection');
  await page.getByRole('img', { name: 'infection against S' }).waitFor();
});
