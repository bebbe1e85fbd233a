// Remakes the README's picture: `npm run screenshot`. It borrows the browser tests' fixture.
import { expect } from 'vitest';
import { test } from '../test/browser/support/fixture.ts';

test('the editor', async ({ editor }) => {
  await editor.visit();
  await editor.type(editor.field('Value of beta'), '0.22');
  await editor.page.locator('.ghost-note').waitFor();
  await expect.poll(() => editor.legend('I', 'peak'), { timeout: 15_000 }).toBeLessThan(200);
  await editor.type(editor.field('Value of beta'), '0.3');
  await editor.selectFlow('infection');
  const { x, y, width } = await editor.page.locator('.plot-area').boundingBox();
  await editor.page.mouse.click(x + 0.2 * width, y + 20);
  await editor.page.screenshot({ path: 'docs/editor.png' });
});
