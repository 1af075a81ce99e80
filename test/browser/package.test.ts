import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchOptions } from './support/chromium.ts';
import { addToCart, chooseMethod, fillInCheckout, pay, thanks } from './support/shopper.ts';
import { confine, shopIsReady } from './support/site.ts';

const CHECKOUT = fileURLToPath(new URL('../../', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'vitrine-package-'));
const repository = join(scratch, 'repository');

// npm hands its own settings to the scripts that it runs, and they would point these installs back at the checkout.
const isInherited = (name) => /^(VITEST|NODE_ENV$|npm_(package|lifecycle|config_local_prefix))/.test(name);
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInherited(name)));
const run = async (command, cwd) => (await promisify(exec)(command, { cwd, env, maxBuffer: 1e8 })).stdout;

const PROGRAM = `
import { Money, PhysicalProduct, Pricing, ProductListing, ShoppingCart } from 'vitrine-shop';
import { openPracticeShop } from 'vitrine-shop/practice';

const cart = new ShoppingCart('USD');
cart.add(new PhysicalProduct({ sku: 'BOOK-041', name: 'Paperback', price: Money.of('49.99', 'USD') }), 3);
const total: Money = Pricing.standard('USD').quote(cart).total;
console.log(JSON.stringify(total), new ProductListing().rating);

const shop = await openPracticeShop();
shop.notifications.addChannel({ name: 'console', send: ({ recipient }) => console.log(recipient.email) });
await shop.checkout({ items: [{ sku: 'CLTH-001', quantity: 1 }], email: 'sam@example.com', handover: 'collect', payment: { method: 'wallet' } });
await shop.catchUp();
await shop.updateSettings({ payTo: { iban: 'DE89370400440532013000' } });

// @ts-expect-error The types are real: an amount is not a float.
export const wrong = () => Money.of(49.99, 'USD');
`;

beforeAll(async () => {
  const isSource = (path) => !['node_modules', 'dist', 'lib', '.git'].some((name) => path === join(CHECKOUT, name));
  cpSync(CHECKOUT, repository, { recursive: true, filter: isSource });
  const identity = '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
  await run(`git init -q && git add -A && git ${identity} commit -q -m "A copy to install from"`, repository);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const SOURCES = {
  async 'an npm pack tarball'() {
    await run(`npm pack --pack-destination "${scratch}"`, repository);
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL': async () => `git+${pathToFileURL(repository)}`,
};

test.each(Object.keys(SOURCES))(
  'installed from %s, `vitrine` serves the shop and a TypeScript program prices a cart',
  async (name) => {
    const source = await SOURCES[name]();
    const project = join(scratch, `uses-${basename(source)}`);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
    await run(`npm install --prefer-offline "${source}"`, project);

    writeFileSync(join(project, 'program.ts'), PROGRAM);
    const tsc = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
    await run(`node "${tsc}" --strict --module nodenext --target es2022 program.ts`, project);
    expect(await run('node program.js', project)).toBe('{"amount":"170.96","currency":"USD"} 5\nsam@example.com\n');
    expect(await run('npx --no-install vitrine --version', project)).toMatch(/^\d+\.\d+\.\d+\n$/);
    expect(readdirSync(join(project, 'node_modules/vitrine-shop/docs'))).toContain('scripting.md');
    const licences = readFileSync(join(project, 'node_modules/vitrine-shop/dist/licences.txt'), 'utf8');
    for (const library of ['dexie', 'svelte', 'typescript', 'workbox-precaching', '@fontsource-variable/fraunces']) {
      expect(licences).toContain(`\n${library} `);
    }

    const server = spawn(join(project, 'node_modules/.bin/vitrine'), ['--port', '0'], {
      shell: process.platform === 'win32',
    });
    onTestFinished(() => server.kill());
    const [url] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+/);
    const browser = await chromium.launch(launchOptions());
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ locale: 'en-US' });
    await confine(page.context(), url);
    await page.goto(url);
    await shopIsReady(page);
    await addToCart(page, 'CLTH-001');
    await fillInCheckout(page);
    await chooseMethod(page, 'Wallet');
    await pay(page, '$47.03');
    await thanks(page);

    await expect(run('npx --no-install vitrine --port eighty', project)).rejects.toThrow('must be a whole number');
  },
  900_000,
);
