import { browserToLaunch } from './chromium.ts';

/** Runs once before the test files, which would otherwise race to unpack the same browser. */
export default async function unpack() {
  await browserToLaunch();
}
