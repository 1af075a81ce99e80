import { open } from './shopper.ts';

export const PUBLIC_ROUTES = ['', 'cart', 'checkout', 'account', 'inbox', 'nowhere', 'manage'].map(
  (path) => `#/${path}`,
);

/** Pages that differ only in which product, order or customer they show are one kind of page. So are a list's filters. */
const kindOf = (route) =>
  route
    .replace('notifications?view=', 'notifications/')
    .replace(/\?.*/, '')
    .replace(/(ORD|CUS)-\w+/, 'id')
    .replace(/(product|products\/\w+)\/.*/, '$1/sku')
    .replace(/(diagrams|source)\/.*/, '$1/name');

/** Resolves once the page has a heading and nothing on it has changed for a moment. */
export async function settled(page) {
  await page.locator('main h1').first().waitFor({ state: 'attached' });
  await page.waitForFunction(
    () => ![...document.querySelectorAll('[role=status]')].some(({ innerText }) => innerText === 'Loading'),
  );
  await page.evaluate(async () => {
    let last;
    while (last !== (last = document.body.innerHTML.length)) await new Promise((resolve) => setTimeout(resolve, 120));
    await Promise.allSettled(
      document
        .getAnimations()
        .filter((one) => one.effect.getComputedTiming().endTime < 2000)
        .map(({ finished }) => finished),
    );
  });
}

/** Visits one page of every kind that can be reached by following links, so a new page joins the tour by itself. */
export async function* tour(page, { start = PUBLIC_ROUTES, within = (route) => !route.startsWith('#/learn') } = {}) {
  const waiting = new Map(start.map((route) => [kindOf(route), route]));
  for (const route of waiting.values()) {
    await open(page, route);
    await settled(page);
    yield route;
    const links = await page
      .locator('a[href^="#/"]')
      .evaluateAll((all) => all.map((link) => link.getAttribute('href')));
    for (const link of links.filter(within)) if (!waiting.has(kindOf(link))) waiting.set(kindOf(link), link);
  }
}
