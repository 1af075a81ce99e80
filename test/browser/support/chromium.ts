import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The headless shell has no browser windows to draw, and takes half the processor time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'google-chrome',
  'google-chrome-stable',
  'chromium-browser',
  'chrome.exe',
];

/** No name resolves, so nothing can leave the machine even from where request routing does not reach. */
export const CHROMIUM_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

function installed(names = NAMES) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return [
    process.env.CHROME_PATH,
    ...names.flatMap((name) => folders.map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' });

/** The path of an installed Chrome or Chromium. Obtains one when there is none, and throws when it cannot. */
export function chromiumPath() {
  if (!installed() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium-headless-shell');
  }
  if (!installed()) run('npx playwright-core install chromium');
  const path = installed();
  if (!path) throw new Error('The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to it.');
  return path;
}

export const launchOptions = () => ({ executablePath: chromiumPath(), args: CHROMIUM_ARGS });

/** The headless shell cannot measure a page's memory, and is not what people use, so the benchmark needs a whole browser. */
export function fullBrowserOptions() {
  const executablePath = installed(NAMES.slice(1));
  if (!executablePath)
    throw new Error('The benchmark needs Chrome or Chromium. Install one, or set CHROME_PATH to it.');
  return { executablePath, args: CHROMIUM_ARGS };
}
