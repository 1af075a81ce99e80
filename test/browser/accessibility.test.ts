import axe from 'axe-core';
import { expect, test } from 'vitest';
import { FEATURES } from '../../src/domain/settings/features.ts';
import { ADDRESS, card } from '../support/shops.ts';
import { useBrowser } from './support/journey.ts';
import { addToCart } from './support/shopper.ts';
import { LAPTOP, PHONE } from './support/site.ts';
import { PUBLIC_ROUTES, settled, tour } from './support/tour.ts';

const visit = useBrowser();
const ZOOMED = { width: LAPTOP.width / 2, height: LAPTOP.height / 2 };

const axeViolations = (page) =>
  page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'], iframes: false });
    return violations.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}`);
  });

/** Links inside a sentence are exempt. A control's label, or the cover of a card that it stretches over, counts for it. */
function smallTargets() {
  const isLarge = (element) => {
    const { width, height } = element.getBoundingClientRect();
    return Math.min(width, height) >= 43.5;
  };
  const isStretched = (element) =>
    ['::before', '::after'].some((part) => getComputedStyle(element, part).position === 'absolute');
  const isInSentence = (element) =>
    getComputedStyle(element).display === 'inline' &&
    element.parentElement.textContent.trim() !== element.textContent.trim();
  return [...document.querySelectorAll('a[href], button, input, select, textarea, summary')]
    .filter((element) => element.checkVisibility() && element.getBoundingClientRect().bottom + scrollY > 0)
    .filter(
      (element) =>
        ![element, ...(element.labels ?? [])].some(isLarge) && !isStretched(element) && !isInSentence(element),
    )
    .filter((element) => element.getBoundingClientRect().width > 1)
    .map((element) => `under 44 px: ${element.outerHTML.slice(0, 120)}`);
}

function layoutFaults() {
  const { scrollWidth, clientWidth } = document.documentElement;
  return scrollWidth > clientWidth ? [`scrolls sideways at ${clientWidth} px`] : [];
}

function motion() {
  const lasts = (times) => times.split(',').some((time) => parseFloat(time) > 0.01);
  const moving = [...document.querySelectorAll('body *')].find((element) => {
    const { animationDuration, animationName, transitionDuration } = getComputedStyle(element);
    return lasts(transitionDuration) || (animationName !== 'none' && lasts(animationDuration));
  });
  return moving ? [`moves despite reduced motion: ${moving.outerHTML.slice(0, 120)}`] : [];
}

async function faultsOnTour(page, options) {
  await page.evaluate(axe.source);
  const [faults, routes] = [[], []];
  for await (const route of tour(page, options)) {
    await page.locator('main details').evaluateAll((all) => all.forEach((details) => (details.open = true)));
    const found = await page.evaluate(motion);
    for (const [viewport, colorScheme] of [[ZOOMED], [PHONE, 'dark'], [LAPTOP, 'light']]) {
      await page.setViewportSize(viewport);
      found.push(...(await page.evaluate(layoutFaults)));
      if (!colorScheme) continue;
      await page.emulateMedia({ colorScheme });
      await settled(page);
      found.push(...(await axeViolations(page)).map((violation) => `${colorScheme}: ${violation}`));
      if (viewport === PHONE) found.push(...(await page.evaluate(smallTargets)).slice(0, 3));
    }
    routes.push(route);
    faults.push(...found.map((fault) => `${route} ${fault}`));
  }
  return { faults, routes };
}

const OPTIONS = { reducedMotion: 'reduce', serviceWorkers: 'block' };
const TOUR_MS = 900_000;

test(
  'every page of the shop passes axe in light and dark, fits at 200%, keeps still and has 44 px targets',
  async () => {
    const { page } = await visit('#/', OPTIONS);
    const items = ['CLTH-001', 'BOOK-050', 'SPRT-030'].map((sku) => ({ sku, quantity: 1 }));
    const orderId = await page.evaluate(
      async ({ features, ...sale }) => {
        const { shop } = window;
        await shop.updateSettings({ features });
        await (await shop.context.deviceShops()).addSampleHistory();
        await (await shop.account()).choose({ email: 'buyer@example.com' });
        const { id } = await shop.checkout({ ...sale, customerId: shop.shopping.customer.id });
        await shop.refund(id, [{ sku: 'BOOK-050', quantity: 1 }]);
        return id;
      },
      { features: FEATURES, items, address: ADDRESS, payment: card() },
    );
    await addToCart(page, 'CLTH-001');

    // A link to these shows only just after a sale, or during a count.
    const unlinked = [`#/manage/till/receipt/${orderId}`, '#/manage/products/stocktake/review'];
    const { faults, routes } = await faultsOnTour(page, { start: [...PUBLIC_ROUTES, ...unlinked] });
    expect(faults).toEqual([]);
    expect(routes).toEqual(
      expect.arrayContaining([
        ...[
          'till',
          'settings',
          'products/modifiers',
          'products/fields',
          'products/stocktake',
          'notifications?view=channels',
        ].map((path) => `#/manage/${path}`),
        expect.stringMatching(/^#\/order\//),
      ]),
    );
  },
  TOUR_MS,
);

test(
  'so does every page of the course',
  async () => {
    const { page } = await visit('#/learn', OPTIONS);
    const { faults, routes } = await faultsOnTour(page, {
      start: ['#/learn', '#/learn/handout'],
      within: (route) => route.startsWith('#/learn'),
    });
    expect(faults).toEqual([]);
    expect(routes).toEqual(
      expect.arrayContaining(['#/learn/1', '#/learn/21', '#/learn/playground', '#/learn/diagrams', '#/learn/mark']),
    );
  },
  TOUR_MS,
);

test('each of these checks notices a planted fault', async () => {
  const { page } = await visit('#/cart', { serviceWorkers: 'block' });
  await page.evaluate(() => {
    const bad = document.body.appendChild(document.createElement('button'));
    Object.assign(bad.style, { width: '2000px', height: '20px', minHeight: '0', padding: '0', transition: 'color 1s' });
  });
  const { faults } = await faultsOnTour(page, { start: ['#/cart'], within: () => false });
  for (const fault of ['dark: button-name', 'light: button-name', 'under 44 px', 'scrolls sideways', 'moves despite']) {
    expect(faults.join('\n')).toContain(fault);
  }
});
