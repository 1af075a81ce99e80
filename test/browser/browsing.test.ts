import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { addToCart, button, heading, messageBeside, open, productNames, totals } from './support/shopper.ts';
import { PHONE } from './support/site.ts';

const visit = useBrowser();
const focusedText = (page) => page.evaluate(() => document.activeElement.textContent.trim());

test('search follows the typing, keeps the caret, and is one stop for Back', async () => {
  const { page, foreignRequests } = await visit('#/cart');
  await page.getByRole('searchbox').pressSequentially('gooseneck kett');
  await expect.poll(async () => (await productNames(page))[0]).toBe('Gooseneck Kettle');
  expect(await page.getByRole('searchbox').inputValue()).toBe('gooseneck kett');

  await page.getByRole('searchbox').fill('zzzzzz');
  await page.getByText('Nothing here matches').waitFor();
  await page.goBack();
  await heading(page, 'Your cart').waitFor();
  expect(await page.getByRole('searchbox').inputValue()).toBe('');
  expect(foreignRequests).toEqual([]);
});

test('the address catches up with a search, however soon the person moves on', async () => {
  const { page } = await visit('#/?q=ket');
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  const hash = () => page.evaluate(() => location.hash);

  await page.getByRole('searchbox').fill('kettle');
  await heading(page, 'Results for “kettle”').waitFor();
  expect(await hash()).toBe('#/?q=ket');
  await page.clock.runFor(300);
  expect(await hash()).toBe('#/?q=kettle');

  await page.getByRole('searchbox').fill('tote');
  await page.getByRole('link', { name: 'Cart' }).dispatchEvent('click');
  await page.clock.runFor(300);
  expect(await hash()).toBe('#/cart');
  await page.goBack();
  await heading(page, 'Results for “tote”').waitFor();

  await page.getByRole('searchbox').fill('apron');
  await page.goForward();
  await page.clock.runFor(300);
  expect(await hash()).toBe('#/cart');
});

test('a first grid is built to its last card', async () => {
  const { page } = await visit();
  await expect.poll(async () => (await productNames(page)).length).toBe(24);
});

test('a category and its order survive a reload', async () => {
  const { page } = await visit();
  await page.getByRole('link', { name: 'Electronics' }).click();
  await page.getByLabel('Sort by').selectOption('Price, high to low');
  await page.reload();
  await expect.poll(async () => (await productNames(page)).slice(0, 2)).toEqual(['Studio Laptop', 'Walnut Turntable']);
  expect(await page.title()).toBe('Electronics · Alder & Finch');
});

test('a new page starts at its heading, and Back returns to the same place in the list', async () => {
  const { page } = await visit('#/', { viewport: PHONE });
  await page.getByRole('link', { name: 'Next' }).click();
  const link = page.getByRole('link', { name: 'Slow Morning Set' });
  await link.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const place = await page.evaluate(() => scrollY);
  await link.click();
  await expect.poll(() => focusedText(page)).toBe('Slow Morning Set');
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.getByText('Save $25.27 on buying the parts separately').waitFor();

  await page.getByRole('link', { name: /^Gooseneck Kettle \$/ }).click();
  await expect.poll(() => focusedText(page)).toBe('Gooseneck Kettle');

  await page.goBack();
  await page.goBack();
  expect(place).toBeGreaterThan(500);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(place);
});

test('choosing a variant keeps the other choices and shows its own stock', async () => {
  const { page } = await visit('#/product/clth-012');
  await page.getByRole('radio', { name: 'Navy' }).click();
  await page.getByText('Only 2 left').waitFor();
  expect(page.url()).toMatch(/#\/product\/CLTH-015$/);

  await page.getByLabel(/^Quantity of/).fill('3');
  await button(page, 'Add to cart').click();
  await page.getByText('Only 2 of Fisherman Jumper, Navy, L are left.').waitFor();
  await open(page, '#/product/HOME-007');
  expect(await button(page, 'Not available').isDisabled()).toBe(true);
});

test('links that lead nowhere say so', async () => {
  const { page } = await visit();
  for (const [route, title] of [
    ['#/product/NONE', 'This product is not on sale'],
    ['#/order/ORD-NONE', 'There is no such order'],
    [`#/product/${'X'.repeat(100)}`, 'This product is not on sale'],
    ['#/constructor', 'There is no such page'],
    ['#/product', 'This product is not on sale'],
    ['#/checkout', 'Your cart is empty'],
  ]) {
    await open(page, route);
    await heading(page, title).waitFor();
  }
});

test('the cart prices a code, says why one fails, and undoes edits', async () => {
  const { page } = await visit();
  await addToCart(page, 'BOOK-041');
  await button(page, 'View cart').click();
  const code = page.getByLabel('Discount code');
  await code.fill('welcome20');
  await code.press('Enter');
  await expect.poll(() => messageBeside(code)).toContain('$50.00');

  await page.getByLabel('Quantity of Object Design').fill('3');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await totals(page)).Subtotal).toBe('$149.97');
  await button(page, 'Apply').click();
  await expect
    .poll(() => totals(page))
    .toEqual({ Subtotal: '$149.97', WELCOME20: '−$29.99', 'Tax at 8%': '$9.60', Shipping: '$8.99', Total: '$138.57' });

  await button(page, 'Remove Object Design').click();
  await page.getByText('Your cart is empty').waitFor();
  await button(page, 'Undo').click();
  await page.getByRole('status').getByText('Your cart: 3 × Object Design: $149.97').waitFor();
  await button(page, 'Redo').click();
  await page.getByText('Your cart is empty').waitFor();
});

test('Put back returns the removed line to its place, and keeps an edit made since', async () => {
  const { page } = await visit();
  await addToCart(page, 'BOOK-041');
  await addToCart(page, 'SPRT-007');
  await open(page, '#/cart');
  const items = () => page.evaluate(() => window.shop.shopping.cart.toJSON().items);

  await button(page, 'Remove Object Design').click();
  await button(page, 'Put back').focus(); // A message that has focus stays.
  await button(page, 'One more Yoga Mat').dispatchEvent('click');
  await expect.poll(items).toEqual([{ sku: 'SPRT-007', quantity: 2 }]);
  await button(page, 'Put back').click();
  await expect.poll(items).toEqual([
    { sku: 'BOOK-041', quantity: 1 },
    { sku: 'SPRT-007', quantity: 2 },
  ]);
});

test('a stored picture shows again when a search returns to it', async () => {
  const { page } = await visit('#/?q=zebra');
  await page.evaluate(async () => {
    const bytes = new Uint8Array(await (await fetch('icons/apple-touch-icon.png')).arrayBuffer());
    await window.shop.context.store.change(async ({ assets, products }) => {
      assets.add({ id: 'stripes', name: 'stripes.png', type: 'image/png', bytes });
      await products.put([
        { sku: 'ZEB-001', name: 'Zebra', type: 'digital', price: '1.00', images: ['asset:stripes'] },
      ]);
    });
  });
  const picture = page.locator('main li img[src^="blob:"]');
  const first = await picture.getAttribute('src');
  await page.getByRole('searchbox').fill('laptop');
  await expect.poll(() => productNames(page)).toContain('Studio Laptop');

  await page.evaluate(() => {
    window.shown = [];
    const note = () => window.shown.push(document.querySelector('main li img')?.src);
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, attributeFilter: ['src'] });
  });
  await page.getByRole('searchbox').fill('zebra');
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBe(180);
  expect(await page.evaluate(() => window.shown)).not.toContain(first);
});

test('a second tab sees the cart, the stock and the settings change', async () => {
  const { page, newTab } = await visit();
  const other = await newTab('#/product/ELEC-007');
  await other.getByText('Only 3 left').waitFor();

  await addToCart(page, 'CLTH-001');
  await other.getByRole('link', { name: 'Cart, 1 item' }).waitFor();
  await page.evaluate(async () => {
    await window.shop.checkout({
      items: [{ sku: 'ELEC-007', quantity: 2 }],
      channel: 'till',
      payment: { method: 'cash' },
    });
    await window.shop.updateSettings({ name: 'Reed & Daughter' });
  });
  await other.getByText('Only 1 left').waitFor();
  await other.getByRole('link', { name: 'Reed & Daughter' }).waitFor();
});

test('markup in a product stays text, and pictures on other hosts are not requested', async () => {
  const { page, foreignRequests } = await visit();
  const product = {
    sku: 'A/B #1?',
    name: '<b>Bold</b> & co',
    type: 'physical',
    price: '1.00',
    images: ['//pictures.invalid/a.png', 'https://pictures.invalid/b.png'],
    description:
      '<h1>Care</h1><p onclick="x()">Wash <em>cold</em><img src="https://pictures.invalid/c.png"></p><script>x()</script><a href="javascript:x()">More</a>',
  };
  await page.evaluate((data) => window.shop.context.store.change((books) => books.products.put([data])), product);
  await page.getByRole('searchbox').fill('bold');
  await page.getByRole('link', { name: product.name }).click();
  await heading(page, product.name).waitFor();
  expect(await page.locator('div:has(> p > em)').innerHTML()).toBe(
    '<p><strong>Care</strong></p><p>Wash <em>cold</em></p>More',
  );
  expect(foreignRequests).toEqual([]);
});

test('the theme follows the system until it is switched, and the choice is kept', async () => {
  const { page } = await visit('#/', { colorScheme: 'dark' });
  const paper = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  expect(await paper()).toBe('rgb(18, 26, 23)');
  await button(page, 'Switch to the light theme').click();
  await page.reload();
  await expect.poll(paper).toBe('rgb(250, 246, 238)');
});

test('a search hit opens the variant that was asked for', async () => {
  const { page } = await visit();
  const firstHit = () => page.locator('main li h2 a').first().getAttribute('href');
  await page.getByRole('searchbox').fill('CLTH-014');
  await expect.poll(firstHit, { timeout: 20_000 }).toBe('#/product/CLTH-014');
  await page.getByRole('searchbox').fill('navy jumper');
  await expect.poll(firstHit, { timeout: 20_000 }).toBe('#/product/CLTH-013');
});
