import { seeded } from '../random.ts';
import { sampleCatalog, sampleQueries } from '../sample-catalog.ts';
import { pause, timed } from '../timing.ts';
import { openBareStore, writeStrictly } from './floors.ts';
import { dayAgo, DAYS } from './sample-orders.ts';

const random = seeded(Date.now());
const one = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];
const nextTask = () => scheduler.postTask(() => undefined, { priority: 'user-blocking' });
const nextPaint = () => new Promise(requestAnimationFrame).then(nextTask);
const layOut = () => document.body.getBoundingClientRect();

function until(isShown) {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`The page never showed ${isShown}`)), 30_000);
    const watcher = new MutationObserver(() => isShown() && resolve(watcher.disconnect()));
    watcher.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  });
}

async function visit(route) {
  location.hash = route;
  await pause(150);
  while (route.match(/^#\/(\?|$)/) && !one('main li a[href^="#/product/"]')) await pause(50);
}

/** Runs `action`, and waits until the shelves show the answer to the question that it makes the page ask. */
async function restocked(action) {
  // Each live query has a `Browsing` of its own.
  const browsing = Object.getPrototypeOf(window.shop.browsing);
  const { find } = browsing;
  const { hits } = await new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The page never asked for products.')), 30_000);
    browsing.find = function (query) {
      browsing.find = find;
      const answer = this.find(query);
      resolve(answer);
      return answer;
    };
    action();
  });
  await nextTask();
  const shown = all('main li a[href^="#/product/"]').map((link) => link.hash.split('/').at(-1));
  const isRight =
    shown.length === hits.length && hits.every((hit, at) => hit.some(({ product }) => product.sku === shown[at]));
  if (!isRight) throw new Error('The page does not show the results that it was given.');
}

function enter(selector, value, event) {
  const field = one(selector);
  field.value = value;
  field.dispatchEvent(new Event(event, { bubbles: true }));
}

let queries;

/** Types one query of the sample, key by key. Each time runs to the end of the frame that paints the results. */
export async function timeKeystrokes(size, round) {
  queries ??= sampleQueries(sampleCatalog(size), 10);
  const { text } = queries[(round * 11) % queries.length];
  await visit('#/');
  const times = [];
  for (let length = 1; length <= text.length; length++) {
    if (text[length - 1] === ' ') continue; // A space changes no result.
    const type = () => enter('input[type=search]', text.slice(0, length), 'input');
    times.push(await timed(() => restocked(type).then(nextPaint)));
    await pause(50 + random.below(17));
  }
  return times;
}

/** The times below stop at layout. Waiting for a frame as well would add the same to both sides, and flatter. */
export async function timeFilterAndSort() {
  await visit('#/');
  const chip = random.pick(all('nav[aria-label=Categories] a').slice(1));
  const order = random.pick(['price-low', 'price-high', 'name', 'newest']);
  const filter = await timed(() => restocked(() => chip.click()).then(layOut));
  await pause(50);
  return filter + (await timed(() => restocked(() => enter('main select', order, 'change')).then(layOut)));
}

export async function timeAddToCart() {
  await window.shop.shopping.empty();
  await visit(`#/?page=${1 + random.below(20)}`);
  const button = random.pick(all('main button[aria-label$="to cart"]'));
  return timed(() => {
    button.click();
    return until(() => one('a[aria-label="Cart, 1 item"]')).then(layOut);
  });
}

export async function timeOpenOrder() {
  const query = { from: dayAgo(1 + random.below(DAYS - 1)), oldestFirst: true, limit: 1 };
  const [{ id, invoice }] = await window.shop.context.store.read((books) => books.orders.search(query));
  await visit('#/cart');
  return timed(() => {
    location.hash = `#/manage/orders/${id}`;
    return until(() => one('main').textContent.includes(invoice.reference)).then(layOut);
  });
}

/** Scrolls a list to its end and back, and counts the frames that took long enough to have been two. */
export async function countDroppedFrames(route) {
  await visit(route);
  await pause(500);
  let [dropped, last] = [0, await new Promise(requestAnimationFrame)];
  for (let frame = 0; frame < 120; frame++) {
    scrollBy({ top: frame < 60 ? 40 : -40, behavior: 'instant' });
    const now = await new Promise(requestAnimationFrame);
    if (now - last > 25) dropped++;
    last = now;
  }
  return dropped;
}

export async function timeYearReport() {
  const [from, to] = [dayAgo(DAYS - 1), dayAgo(0)];
  await visit('#/cart');
  return timed(() => {
    location.hash = `#/manage/reports?from=${from}&to=${to}`;
    return until(() => one(`[data-report-range="${from}/${to}"]`)).then(layOut);
  });
}

export async function timeLowStock() {
  await visit('#/cart');
  return timed(() => {
    location.hash = '#/manage';
    return until(() => all('main h2').some(({ textContent }) => textContent === 'Low stock')).then(layOut);
  });
}

const hasLine = () => one('ul[aria-label=Items] li');

async function timeTapOn(button) {
  await pause(500 + random.below(17));
  return timed(() => {
    button.click();
    return until(hasLine).then(nextPaint);
  });
}

/** Taps a tile that asks nothing. The time runs to the end of the frame that paints its line. */
export async function timeTileTap() {
  const plainTiles = () => all('main button.coloured').filter(({ textContent }) => !textContent.includes('variants'));
  const isReady = () => one('section[aria-label=Sale]') && plainTiles().length > 0;
  if (!isReady()) await until(isReady);
  if (hasLine()) {
    one('button[aria-label^="One fewer"]').click();
    await until(() => !hasLine());
  }
  return timeTapOn(random.pick(plainTiles()));
}

/** On a blank page: a button that writes one row in a strict transaction, then shows a line. */
export async function timeBareTap() {
  const db = await openBareStore();
  document.body.innerHTML = '<button>Tile</button><ul aria-label="Items"></ul>';
  one('button').onclick = async () => {
    await writeStrictly(db, [{ sku: 'ITEM-1', quantity: 1 }]);
    one('ul').append(Object.assign(document.createElement('li'), { textContent: 'A line' }));
  };
  return timeTapOn(one('button')).finally(() => db.close());
}
