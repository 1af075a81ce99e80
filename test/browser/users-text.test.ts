import { expect, test } from 'vitest';
import { card } from '../support/shops.ts';
import { useBrowser } from './support/journey.ts';
import { addToCart, button, chooseMethod, fillInCheckout, pay, thanks } from './support/shopper.ts';
import { shopIsReady } from './support/site.ts';
import { tour } from './support/tour.ts';

const visit = useBrowser();
const MARKUP = `"'><img id=planted src=x onerror=alert(1)>`;
const LINK = 'javascript:alert(1)';
const HTML = `<p onclick="alert(1)">${MARKUP}<a href="${LINK}">More</a><script>alert(1)</script></p>`;

const row = (...cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',');
const CATALOG = [
  'sku,name,type,price,category,stock,description,tags,barcode,images,file,file_name',
  row(MARKUP, MARKUP, 'physical', '5.00', MARKUP, '3', HTML, MARKUP, MARKUP, LINK, '', ''),
  row(LINK, LINK, 'digital', '5.00', LINK, '', HTML, LINK, '', 'https://pictures.example/a.png', LINK, MARKUP),
].join('\n');

/** Puts the text everywhere that a person or a file can put text. */
async function fillWith({ text, link, catalog, payment }) {
  const { shop } = window;
  await shop.importCatalog(new File([catalog], `${text}.csv`), { replace: true });
  await shop.updateSettings({ name: text, sellerDetails: `${text}\n${link}` });
  await shop.addDiscount({ code: text, amount: '1.00' });
  await (await shop.account()).choose({ email: 'buyer@example.com', name: text });
  const items = [text, link].map((sku) => ({ sku, quantity: 1 }));
  const address = {
    name: text,
    line1: text,
    line2: link,
    city: text,
    state: text,
    postcode: link,
    country: text,
    phone: link,
  };
  const { id } = await shop.checkout({ items, code: text, customerId: shop.shopping.customer.id, address, payment });
  await shop.context.store.change(async ({ orders, customers, now }) => {
    const order = await orders.get(id);
    order.addNote(text, now);
    order.addInvoiceNote(text, now);
    order.ship(link, now);
    (await customers.get(order.terms.customerId)).points.earn(5, text, now);
  });
  await shop.refund(id, [items[0]], { reason: text });
  await shop.shopping.add((await shop.products())[0]);
  await shop.catchUp();
  await shop.restoreBackup(await shop.exportBackup());
  await (await shop.account()).choose({ email: 'buyer@example.com' });
}

test('markup and script links in every field, imported and restored from a backup, stay text on every page', async () => {
  const { page, foreignRequests } = await visit('#/cart', { serviceWorkers: 'block' });
  await page.evaluate(() => {
    window.blocked = [];
    document.addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
      window.blocked.push(violatedDirective),
    );
  });
  await page.evaluate(fillWith, { text: MARKUP, link: LINK, catalog: CATALOG, payment: card() });

  const showing = [];
  for await (const route of tour(page)) {
    const live = await page
      .locator('#planted, main script, [onerror], [onclick], [href^="javascript:" i], [src^="javascript:" i]')
      .count();
    expect({ route, live }).toEqual({ route, live: 0 });
    if ((await page.locator('main').innerText()).toLowerCase().includes(MARKUP))
      showing.push(route.split(/[/?]/, 3).join('/'));
  }
  expect(showing).toEqual(
    expect.arrayContaining(['#/', '#/cart', '#/account', '#/manage/orders', '#/manage/products', '#/manage/customers']),
  );
  expect([foreignRequests, await page.evaluate(() => window.blocked)]).toEqual([[], []]);

  // Had any got through, the Content-Security-Policy would still have stopped it.
  await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<img src="x" onerror="window.ran = true">'));
  await expect.poll(() => page.evaluate(() => [window.blocked, window.ran])).toEqual([['script-src-attr'], undefined]);
}, 600_000);

test('a card number that was typed is in no store, log or backup', async () => {
  const { page } = await visit();
  const logged = [];
  page.on('console', (line) => logged.push(line.text()));
  await addToCart(page, 'CLTH-001');
  await fillInCheckout(page);
  await chooseMethod(page, 'Card');
  await button(page, 'Is declined').click();
  await pay(page, '$47.03');
  await page.getByRole('alert').filter({ hasText: 'declined' }).waitFor();
  await button(page, 'Succeeds').click();
  await pay(page, '$47.03');
  await thanks(page);
  await page.reload();
  await shopIsReady(page);

  const kept = await page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const everything = [{ ...localStorage }, { ...sessionStorage }, document.cookie, history.state, location.href];
    for (const { name } of await indexedDB.databases()) {
      const database = await result(indexedDB.open(name));
      for (const table of database.objectStoreNames)
        everything.push(await result(database.transaction(table).objectStore(table).getAll()));
    }
    const backup = (await window.shop.exportBackup()).stream().pipeThrough(new DecompressionStream('gzip'));
    return JSON.stringify(everything) + (await new Response(backup).text());
  });
  expect(kept).toContain('Card ending 4242');
  expect(kept + logged.join()).not.toMatch(/4242\D?4242|4000\D?0000\D?0000/);
});
