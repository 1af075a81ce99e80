import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { editor, expectText, run, solutionOf, storeCourse, visitOffline, write } from './support/course.ts';
import { useBrowser } from './support/journey.ts';
import { button } from './support/shopper.ts';
import { goOffline, LAPTOP, PHONE } from './support/site.ts';

const visit = useBrowser();

test('a shopper is sent none of the course, is told so when offline, and gets the lesson once online', async () => {
  const { page } = await visit('#/');
  await goOffline(page);
  const stored = await page.evaluate(async () => {
    const all = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return all.flat().map(({ url }) => url);
  });
  expect(stored.filter((url) => url.includes('/course/'))).toEqual([]);

  await page.goto(`${visit.site.url}#/learn/4`);
  await page.getByText('not stored on this device').waitFor();
  await page.context().setOffline(false);
  await page.getByRole('heading', { level: 1, name: 'Polymorphism' }).waitFor();
});

test('offline on a phone, a lesson is worked through, survives a reload, and moves to another browser', async () => {
  const { page } = await visitOffline(visit, '#/learn/4', { viewport: PHONE });
  const prediction = page.getByRole('list', { name: 'Your prediction' }).first();
  await prediction.getByRole('button').first().click();
  await expectText(prediction).toMatch(/Your prediction|You predicted it/);
  await button(page, 'Run this example').first().click();
  await page.getByText('Paid in cash', { exact: true }).and(page.locator('pre')).waitFor();

  expect(await run(page)).toMatch(/Expected\s+\S[^]*Got\s+\S/);
  expect(await button(page, 'Show the solution').count()).toBe(0);
  await button(page, 'Show a hint').click();
  expect(
    await page
      .locator('.hint code')
      .first()
      .evaluate((code) => getComputedStyle(code).display),
  ).toBe('inline');
  expect(await page.getByText(/^Hint \d of/).count()).toBe(1);
  while (await button(page, 'Show another hint').count()) await button(page, 'Show another hint').click();
  await button(page, 'Show the solution').click();
  await button(page, 'Put it in the editor').click();
  await button(page, 'Replace my code').click();
  expect(await run(page)).toContain('Solved.');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);

  await write(page, `// Mine\n${solutionOf(4)}`);
  expect(await page.locator('article header').innerText()).not.toContain('Solved');
  expect(await run(page)).toContain('Solved.');
  await page.reload();
  await expectText(prediction).toMatch(/Your prediction|You predicted it/);
  await page.getByRole('link', { name: 'Lessons', exact: true }).click();
  await page.getByText(/^1 of \d+ exercises solved/).waitFor();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export').click()]);
  const exported = readFileSync(await download.path());

  const { page: other } = await visit('#/learn');
  const choose = (buffer) =>
    other.locator('input[type=file]').setInputFiles({ name: 'work.json', mimeType: 'application/json', buffer });
  await choose(exported.subarray(0, 200));
  await expectText(other.getByRole('main').getByRole('alert')).toContain('not a whole file');
  await choose(exported);
  await button(other, 'Add to my work').click();
  await other.getByRole('link', { name: /Solved/ }).click();
  await expectText(editor(other)).toMatch(/^\/\/ Mine/);
});

test('the editor knows the shop’s types', async () => {
  const { page } = await visit('#/learn/playground');
  await write(page, `import { Money } from 'vitrine-shop';\nconst price = Money.of('1.00', 'USD');\nprice.plus(5);\n`);
  await page.getByText('1 type error').waitFor();
  await page.keyboard.press('F8');
  await page.getByText("not assignable to parameter of type 'Money'").waitFor();

  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('price.allo');
  await page.getByRole('option', { name: 'allocate' }).click();
  expect(await editor(page).innerText()).toContain('price.allocate');

  await editor(page).getByText('of', { exact: true }).hover();
  await page.getByText('(method) Money.of(').waitFor();
});

test('a lesson opens the shop with the X-ray on and its steps at hand, in large type when presenting', async () => {
  const { page } = await visit('#/learn/4?section=shop');
  await button(page, 'Present').click();
  await button(page, 'Stop presenting').waitFor();
  await page.getByRole('button', { name: /yoga mat/ }).click();
  await page.getByRole('complementary', { name: 'X-ray' }).waitFor();
  expect(await page.evaluate(() => getComputedStyle(document.body).fontSize)).toBe('22px');

  const steps = page.getByRole('complementary', { name: 'Steps of lesson 4' });
  await page.locator('a[href="#/cart"]').first().click();
  await button(steps, 'Next step').click();
  await expectText(steps).toMatch(/Card[^]*2 of \d/);
  await steps.getByRole('link', { name: 'Back to lesson 4' }).click();
  await steps.waitFor({ state: 'detached' });
  await button(page, 'Stop presenting').click();
  const place = async () => (await page.getByRole('heading', { name: 'In the shop' }).boundingBox()).y;
  await expect.poll(place).toBeLessThan(400);
  expect(await page.evaluate(() => getComputedStyle(document.body).fontSize)).toBe('16px');
});

test.each([
  ['a laptop', LAPTOP],
  ['a phone', PHONE],
])('on %s, the cart’s message rises clear of a lesson’s steps, which stay still', async (_, viewport) => {
  const { page } = await visit('#/learn/4', { viewport, reducedMotion: 'reduce' });
  await page.getByRole('button', { name: /yoga mat/ }).click();
  await page.getByRole('complementary', { name: 'X-ray' }).waitFor();
  const steps = page.getByRole('complementary', { name: 'Steps of lesson 4' });
  const card = await steps.boundingBox();

  await button(page, 'Add to cart').click();
  const message = page.getByRole('region', { name: 'Message' });
  await button(message, 'Dismiss').hover();
  const { y, height } = await message.boundingBox();
  expect(y + height).toBeLessThan(card.y);
  expect(await steps.boundingBox()).toEqual(card);
});

test('the course is not called stored while the app that shows it is not', async () => {
  const { page } = await visit('#/learn', { serviceWorkers: 'block' });
  await button(page, 'Store the whole course').click();
  await page.getByText('The lessons are here').waitFor();
  expect(await page.getByText('Stored', { exact: true }).count()).toBe(0);
});

test('one search finds a class by another name, and Back closes its source', async () => {
  const { page } = await visit('#/learn/search');
  await page.getByRole('searchbox').fill('CreditCard');
  await button(page, 'Source of CardPayment').click();
  await expectText(page.getByRole('dialog')).toContain('class CardPayment');
  await page.goBack();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await page.getByRole('searchbox').inputValue()).toBe('CreditCard');
});

test('a new release fetches what a stored course lacks, so it still works offline', async () => {
  const { page } = await visit('#/learn');
  await storeCourse(page);
  await page.evaluate(async () => {
    // To the service worker, a file that has gone is just like one that the next release renames.
    const cache = await caches.open('vitrine-course');
    await cache.delete((await cache.keys()).find(({ url }) => url.includes('/lesson-4-')));
    await navigator.serviceWorker.ready;
    const { installing } = await navigator.serviceWorker.register('service-worker.js?next');
    while (installing.state === 'installing') await new Promise((done) => (installing.onstatechange = done));
  });
  await goOffline(page);
  await page.goto(`${visit.site.url}#/learn/4`);
  await expectText(page.getByRole('heading', { level: 1 })).toBe('Polymorphism');
});
