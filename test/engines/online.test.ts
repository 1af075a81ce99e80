import { readFileSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { decoded, newFolder, pixelsOfCode, unzipInto } from '../browser/online/published.ts';
import { BASE_PATH, staticFiles } from '../browser/support/site.ts';
import { newPerson } from './support/person.ts';
import { startChromium, startFirefox } from './support/puppeteer.ts';
import { startWebKit } from './support/webkit.ts';

const IBAN = 'DE89370400440532013000';
const CATALOG = readFileSync(new URL('../files/samples/shopify-new.csv', import.meta.url));
const PICTURE = readFileSync(new URL('../../public/icons/icon-192.png', import.meta.url));
const LARGE_PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="900"><circle r="700"/></svg>';

/** A page asks before it is left for as long as it shows this bar, which outlasts the commit by a moment. */
async function save(seller) {
  await seller.see('Unsaved changes');
  await seller.tap('Save', '.floating-bar');
  await seller.until(() => !document.body.innerText.includes('Unsaved changes'));
}

async function openShop(seller) {
  await seller.visit();
  const settings = {
    name: 'Hill Linen',
    country: 'DE',
    currency: 'EUR',
    taxRate: '19',
    pricesIncludeTax: true,
    payTo: { iban: IBAN },
  };
  await seller.reloadBy(() => seller.run((chosen) => void window.shop.startOwnShop(chosen), settings));
  await seller.open('#/manage/import');
  await seller.chooseFile('products.csv', CATALOG);
  await seller.tap('Import 3 items');
  await seller.see('See the shop');
  const sku = await seller.run(async () => (await window.shop.products())[0].sku);

  await seller.open(`#/manage/products/edit/${encodeURIComponent(sku)}`);
  await seller.see('Add photos');
  await seller.chooseFile('apron.svg', LARGE_PICTURE);
  await save(seller);
  await seller.until(async () =>
    (await window.shop.products())[0].presentation.images.some((one) => one.startsWith('asset:')),
  );

  await seller.open('#/manage/settings?open=brand');
  await seller.see('Choose a logo');
  await seller.chooseFile('logo.png', PICTURE);
  await save(seller);
  await seller.until(async () => Boolean((await window.shop.settings()).logo));
  return sku;
}

async function publish(seller, url) {
  await seller.open('#/manage/online');
  await seller.type('Web address', url);
  await seller.type('Email', 'orders@example.com');
  await seller.tap('Terms');
  await seller.type('Text of Terms', 'We ship within a week.');
  return seller.download(() => seller.tap('Publish'));
}

const picturesLoaded = (selector) => {
  const pictures = [...document.querySelectorAll(selector)];
  return pictures.length > 0 && pictures.every(({ naturalWidth }) => naturalWidth > 0);
};

async function order(visitor) {
  const follow = (name) => visitor.reloadBy(() => visitor.tap(name));
  await visitor.visit('');
  await visitor.until(picturesLoaded, '.brand img');
  await visitor.until(() => document.querySelector('.card img').naturalHeight === 540);
  await follow('Terms');
  await visitor.see('We ship within a week.');
  await visitor.reloadBy(() => visitor.type('Search products', 'aprno\n'));
  await follow('Linen apron');
  await visitor.tap('L', 'fieldset');
  await visitor.see('Add to cart · €21.50');
  await visitor.tap('S', 'fieldset');
  await visitor.until(picturesLoaded, '#gallery img');
  await visitor.type('Quantity', '2');
  await visitor.tap('Add to cart · €39.98');
  await follow('View cart');
  const details = {
    'Full name': 'Sam Reed',
    Email: 'sam@example.com',
    'Street address': '1 Mill Lane',
    'Town or city': 'Bonn',
  };
  for (const [label, typed] of Object.entries(details)) await visitor.type(label, typed);
  await follow('Review and send · €47.47');
  await visitor.see('Nothing is ordered yet');
  const mail = new URL(await visitor.run(() => document.querySelector('main a[href^="mailto:"]').href));
  expect(mail.pathname).toBe('orders@example.com');
  return mail.searchParams.get('body');
}

async function accept(seller, message) {
  await seller.open('#/manage/online/receive');
  await seller.type('Message or link', '');
  await seller.run((pasted) => document.execCommand('insertText', false, pasted), message);
  await seller.tap('Open request');
  await seller.tap('Accept for €47.47');
  await seller.see('The reply');
  const mail = new URL(await seller.run(() => document.querySelector('main a[href^="mailto:"]').href));
  expect(mail.pathname).toBe('sam@example.com');
  return mail.searchParams.get('body');
}

test.each(Object.entries({ Chromium: startChromium, Firefox: startFirefox, WebKit: startWebKit }))(
  'in %s, a seller publishes, a visitor orders, and the order is accepted offline, paid and shipped',
  async (_engine, startBrowser) => {
    const [seller, visitor] = [await newPerson(startBrowser), await newPerson(startBrowser)];
    const folder = newFolder();
    onTestFinished(() => rmSync(folder, { recursive: true }));
    // The visitor's host holds nothing yet, and is visited only to learn its address.
    visitor.serve((_request, response) =>
      response.setHeader('content-type', 'text/html').end('<script>shop = 1</script>'),
    );
    await visitor.visit('empty');
    const url = (await visitor.run(() => location.origin)) + BASE_PATH;

    const sku = await openShop(seller);
    unzipInto(folder, await publish(seller, url));
    visitor.serve(staticFiles(folder, BASE_PATH));
    const request = await order(visitor);

    await seller.goOffline();
    const reply = await accept(seller, request);
    const { id } = await seller.run(async () => ({ id: (await window.shop.orders())[0].id }));
    await visitor.visit(reply.split(url)[1]);
    await visitor.see('Please pay €47.47');
    const code = (await decoded(await visitor.run(pixelsOfCode, 'Payment code'))).split('\n');
    expect([code[0], ...code.slice(5, 8)]).toEqual(['BCD', 'Hill Linen', IBAN, 'EUR47.47']);
    expect(code.at(-1)).toContain(id);

    await seller.tap('Open the order');
    await seller.tap('Mark payment received');
    await seller.tap('It has arrived');
    await seller.tap('Ship');
    await seller.tap('Mark as shipped');
    await seller.until(async () => (await window.shop.orders())[0].status === 'fulfilled');
    const books = await seller.run(async (sold) => {
      const [{ invoice, totals }] = await window.shop.orders();
      const [stock, { problems }] = [await window.shop.stockOf(sold), await window.shop.audit()];
      return { invoice: invoice.reference, tax: totals.tax.toJSON().amount, stock, problems };
    }, sku);
    expect(books).toEqual({ invoice: 'INV-000001', tax: '7.58', stock: 2, problems: [] });
    await seller.open('#/manage/reports');
    await seller.see('€47.47');
  },
  600_000,
);
