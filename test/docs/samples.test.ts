import { readdirSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { marked } from 'marked';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MODULES } from '../../src/composition/playground/modules.ts';
import { openPracticeShop } from '../../src/composition/playground/practice.ts';
import * as checks from '../../src/learn/checks/checks.ts';
import { CashPayment, Percentage } from '../../src/domain/vitrine.ts';
import { create, edit } from '../app/office/products/support.ts';
import { compiler } from '../learn/support/run-here.ts';
import { publishedFiles, sellerOf, visitorOf } from '../online/support.ts';
import { newDevice, ownShop, sell } from '../sharing/devices.ts';
import { startStandInServer } from '../sharing/stand-in-server.ts';
import { ADDRESS, buy, items, orderOf, stock } from '../support/shops.ts';

const ROOT = new URL('../../', import.meta.url);
const DOCS = ['README.md', ...readdirSync(new URL('docs', ROOT)).map((name) => `docs/${name}`)];
const SAMPLES = DOCS.filter((doc) => doc.endsWith('.md')).flatMap((doc) => {
  const texts = [];
  // A sample may stand inside a list.
  marked.walkTokens(marked.lexer(readFileSync(new URL(doc, ROOT), 'utf8')), ({ type, lang, text }) => {
    if (type === 'code' && /^(ts|js)/.test(lang)) texts.push(text);
  });
  return texts.map((text, at) => ({ title: `${doc}, sample ${at + 1}`, text }));
});
const AsyncFunction = (async () => {}).constructor;

/** Runs a sample with these names in scope, and installs it if it is a plug-in. Gives what it printed. */
async function run(text, scope) {
  const imports = /^import .*?;$/gms;
  const required = (text.match(imports) ?? []).filter((line) => !line.startsWith('import type'));
  const body = [
    ...required.map((line) =>
      line.replace(/type \w+,?/g, '').replace(/import (.*) from (.*);/s, 'const $1 = MODULES[$2];'),
    ),
    text.replace(imports, '').replace(/^export /gm, ''),
    /^export function install/m.test(text) ? 'install(shop);' : '',
  ];
  const printed = [];
  const names = { ...scope, MODULES, console: { log: (line) => printed.push(line) } };
  const { code } = transformSync(body.join('\n'), { loader: 'ts' });
  await new AsyncFunction(...Object.keys(names), `{${code}}`)(...Object.values(names));
  return printed;
}

const sampleWith = (words) => SAMPLES.find(({ text }) => text.includes(words)).text;

async function shopRunning(words) {
  const shop = await openPracticeShop({ empty: true });
  await stock(shop, [{ sku: 'MUG', price: '40.00' }]);
  await run(sampleWith(words), { shop });
  return shop;
}

/** What the words around a sample say that the reader has. */
async function surroundings() {
  const shop = await openPracticeShop();
  const { id } = await shop.checkout({
    items: items({ 'CLTH-001': 1 }),
    address: ADDRESS,
    payment: { method: 'wallet' },
  });
  class Bill {
    constructor(readonly total) {}
    withTip = (tip) => new Bill(tip.addedTo(this.total));
  }
  const course = { ...checks, check: (_title, body) => body(), Bill, Percentage, SlatePayment: CashPayment };
  return { ...course, shop, store: shop.context.store, id, trackingNumber: 'TRACK-1' };
}

/** In these, `shop` is a different one from line to line, so each has a test of its own. */
const [SHARING, PUBLISHING] = ['shop.join(', 'shop.requestOrder('].map(sampleWith);

test.each(SAMPLES.filter(({ text }) => text !== SHARING && text !== PUBLISHING))('$title runs', async ({ text }) => {
  await expect(run(text, await surroundings())).resolves.toBeInstanceOf(Array);
});

/** Hands each of these methods to the shop that the sample's comments name. */
const methodsOf = (shop, ...names) => Object.fromEntries(names.map((name) => [name, shop[name].bind(shop)]));

test('a second device joins, and takes in a sale', async () => {
  const [server, main, other] = [await startStandInServer(), await ownShop(), await newDevice()];
  onTestFinished(() => server.close());
  const { url, username, password } = server.access;
  const shop = { ...methodsOf(main, 'share', 'invite'), ...methodsOf(other, 'join', 'importChanges') };
  const laterSale = () => sell(main).then(() => main.exportChanges());
  const text = SHARING.replace(/https:[^']+/, url).replace(
    /^const { applied }/m,
    'const changes = await laterSale();\n$&',
  );
  await run(text, { shop, username, password, laterSale });
  expect(await other.orders()).toHaveLength(1);
});

test('a request from the published site becomes a pending order', async () => {
  onTestFinished(() => void vi.unstubAllGlobals());
  const seller = await sellerOf([{ sku: 'CLTH-001', price: '38.00' }]);
  const requestOrder = async (request) => (await visitorOf(await publishedFiles(seller))).requestOrder(request);
  await run(PUBLISHING, { shop: { ...methodsOf(seller, 'publish', 'receiveOrder'), requestOrder } });
  expect((await seller.orders()).map(({ status }) => status)).toEqual(['pending']);
});

test.each(SAMPLES.filter(({ text }) => text.includes('type { PracticeShop }')))(
  '$title compiles in the playground',
  ({ text }) => {
    expect(compiler.compile(text).problems).toEqual([]);
  },
);

test('the cart comes to the total in its comment', async () => {
  const [, before, total, stated] = /^(.*)\n(.*); \/\/ (\S+)$/s.exec(sampleWith('new ShoppingCart'));
  expect(await run(`${before}\nconsole.log(${total});`, {})).toEqual([stated]);
});

test('a few lines go from the catalogue to a notification', async () => {
  const printed = await run(sampleWith('openPracticeShop()'), {});
  // A checkout does not wait for its notifications.
  await expect.poll(() => printed).toContainEqual(expect.stringMatching(/order/i));
});

test('the club tab pays for a member, and nobody else', async () => {
  const shop = await shopRunning('class ClubTabPayment');
  const order = await buy(shop, { MUG: 1 }, { payment: { method: 'club-tab', member: '7' } });
  expect(order.invoice).toBeDefined();
  await expect(buy(shop, { MUG: 1 }, { payment: { method: 'club-tab' } })).rejects.toThrow(/membership number/i);
});

test('a pre-order of 12 kg ships for 17.99', async () => {
  const shop = await shopRunning('class PreOrderProduct');
  await shop.updateSettings({ shipping: 'weight' });
  await create(shop, {
    sku: 'DESK',
    name: 'Desk',
    price: '90',
    type: 'pre-order',
    weightKg: '12',
    extra: { release: 'in May' },
  });
  expect(String((await shop.quote({ items: items({ DESK: 1 }) })).shipping)).toBe('$17.99');
});

test('a pre-order is made and edited on the form, and keeps its weight', async () => {
  const shop = await shopRunning('class PreOrderProduct');
  const desk = { sku: 'DESK', name: 'Desk', price: '90', type: 'pre-order', weightKg: '8' };
  await expect(create(shop, desk)).rejects.toMatchObject({ errors: [{ field: 'release' }] });
  await create(shop, { ...desk, extra: { release: 'in May' } });
  await edit(shop, 'DESK', { extra: { release: 'in June' } });
  expect((await shop.products()).at(-1).facts).toEqual(['Ships in June', 'Weighs 8 kg']);
});

describe('a gift card', () => {
  async function bought() {
    const shop = await shopRunning('class GiftCard');
    await create(shop, { sku: 'TEN', name: 'Ten', type: 'gift-card', price: '10' });
    await create(shop, { sku: 'TWENTY', name: 'Twenty', type: 'gift-card', price: '20' });
    const order = await buy(shop, { TEN: 1, TWENTY: 1 });
    const onOrder = JSON.stringify(await orderOf(shop, order));
    const [ten, twenty] = ['Ten', 'Twenty'].map((name) => new RegExp(`${name}: (GIFT-\\w+)`).exec(onOrder)[1]);
    return { shop, order, ten, twenty };
  }

  test('cannot be spent after its refund, while the other one can', async () => {
    const { shop, order, ten, twenty } = await bought();
    await shop.refund(order.id, items({ TWENTY: 1 }));
    await expect(buy(shop, { MUG: 1 }, { code: twenty })).rejects.toThrow('switched off');
    expect(String((await buy(shop, { MUG: 1 }, { code: ten })).totals.discount)).toBe('$10.00');
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('cannot be refunded or spent again once it is spent', async () => {
    const { shop, order, ten } = await bought();
    await buy(shop, { MUG: 1 }, { code: ten });
    await expect(shop.refund(order.id, items({ TEN: 1 }))).rejects.toThrow('spent cannot be refunded');
    await expect(buy(shop, { MUG: 1 }, { code: ten })).rejects.toMatchObject({ name: 'CodeRefused' });
  });
});

test('the samples in the first release’s guide to extending still work', async () => {
  const shop = await openPracticeShop({ empty: true });
  await run(readFileSync(new URL('fixtures/released-extending.txt', import.meta.url), 'utf8'), { shop });
  const desk = { sku: 'DESK', name: 'Desk', price: '90', type: 'pre-order' };
  await shop.context.store.change((books) => books.products.put([desk]));
  const order = await buy(shop, { DESK: 1 }, { payment: { method: 'club-tab', member: '7' } });
  expect(order.toJSON().history.map(({ text }) => text)).toContain('This ships on its release day');
  expect(await shop.audit()).toEqual({ problems: [] });
});
