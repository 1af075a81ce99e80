import { execSync } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import { CHROMIUM_ARGS, chromiumPath } from '../../browser/support/chromium.ts';

async function drive(options) {
  const browser = await puppeteer.launch({
    defaultViewport: { width: 1280, height: 800 },
    timeout: 120_000,
    ...options,
  });
  const page = await browser.newPage();
  let frame = page.mainFrame();
  const element = (find, args) => frame.evaluateHandle(find, ...args);
  return {
    goto: (url) => page.goto(url, { timeout: 90_000 }),
    evaluate: (work, args) => frame.evaluate(work, ...args),
    click: async (find, args) => (await element(find, args)).click(),
    upload: async (find, args, path) => (await element(find, args)).uploadFile(path),
    type: async (text) => {
      for (const keys of text.match(/\n|.+/g) ?? [])
        await (keys === '\n' ? page.keyboard.press('Enter') : page.keyboard.type(keys));
    },
    enterFrame: async (find, args) => (frame = await (await element(find, args)).contentFrame()),
    leaveFrames: () => (frame = page.mainFrame()),
    close: () => browser.close(),
  };
}

export const startChromium = (proxyPort) =>
  drive({
    executablePath: chromiumPath(),
    args: [
      ...CHROMIUM_ARGS,
      `--proxy-server=127.0.0.1:${proxyPort}`,
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });

export const startFirefox = (proxyPort) =>
  drive({
    browser: 'firefox',
    executablePath: execSync('command -v firefox-esr').toString().trim(),
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': proxyPort,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.dns.disablePrefetch': true,
    },
  });
