import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:/Program Files/Google/Chrome/Application/chrome.exe',
  'C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe',
];

function installed() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
}

/** The Linux browser inside an npm package, with the system libraries that it brings for a bare machine. */
async function packaged() {
  const { default: bundle } = await import('@sparticuz/chromium');
  // The package unpacks the libraries only on AWS Lambda, and does not export the means.
  const { inflate } = await import('../../../node_modules/@sparticuz/chromium/build/esm/lambdafs.js');
  const archives = fileURLToPath(new URL('../../../node_modules/@sparticuz/chromium/bin/', import.meta.url));
  const executablePath = await bundle.executablePath();
  const libraries = join(await inflate(join(archives, 'al2023.tar.br')), 'lib');
  const fonts = join(dirname(executablePath), 'fonts');
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: fonts } };
}

/** FLUSSO_BROWSER is a browser's path, or `packaged`. Without it, an installed one comes first. */
export async function browserToLaunch() {
  const path = process.env.FLUSSO_BROWSER ?? installed() ?? 'packaged';
  return path === 'packaged' ? packaged() : { executablePath: path };
}

export const launchBrowser = async () => chromium.launch(await browserToLaunch());
