import { seeded } from '../random.ts';
import { pause, timed, watched } from '../timing.ts';
import { bareWrites, catalogFile, restedCatalogFile, rowsWrittenBy } from './floors.ts';
import { ADDRESS } from './sample-orders.ts';

const random = seeded(Date.now());
/** Long enough for the last order's notifications to go out. A checkout and its floor both start from this rest. */
const REST_MS = 150;

/** Imports through the real worker. The longest task counts until the new catalogue has answered a search. */
export async function importSample(size) {
  const file = await restedCatalogFile(size);
  const { result, ms, longestTask } = await watched(async () => {
    const start = performance.now();
    const { added } = await window.shop.importCatalog(file);
    const imported = performance.now() - start;
    if (added !== size) throw new Error(`Only ${added} of ${size} products were imported.`);
    await window.shop.search('oak');
    return imported;
  });
  return { imported: result, searchable: ms, longestTask };
}

/** A busy worker answers only when it pauses, so the true peak may be higher. */
export async function mostMemoryInImport(size) {
  let [most, isDone] = [0, false];
  const importing = window.shop.importCatalog(catalogFile(size)).then(() => window.shop.search('oak'));
  importing.catch(() => undefined).then(() => (isDone = true));
  while (!isDone) {
    // A worker that ends while it is being measured never answers.
    const measured = await Promise.race([performance.measureUserAgentSpecificMemory(), pause(5000)]);
    most = Math.max(most, measured?.bytes ?? 0);
    await pause(200);
  }
  await importing;
  return most;
}

/** Waits until the service worker holds the app and the search index is stored. */
export async function waitUntilSettled() {
  await window.shop.search('oak');
  const { active } = await navigator.serviceWorker.ready;
  while (active.state !== 'activated') await pause(50);
}

export async function anySku() {
  const { finder } = window.shop.context;
  const { total } = await finder.find({ scope: 'items', order: 'newest', offset: 0, limit: 1 });
  return (await finder.find({ scope: 'items', order: 'newest', offset: random.below(total), limit: 1 })).hits[0][0];
}

/** Two products, shipped, paid in cash so that there is no gateway to wait for. */
async function preparedCheckout(email = `buyer${random.below(1e6)}@example.com`) {
  const items = [await anySku(), await anySku()].map((sku) => ({ sku, quantity: 1 }));
  await pause(REST_MS);
  return () => window.shop.checkout({ items, email, address: ADDRESS, payment: { method: 'cash' } });
}

export const timeCheckout = async (email) => timed(await preparedCheckout(email));

/** A customer with this many entries, half of points and half of credit. Gives their email. */
export async function addRegular(entries) {
  const email = `regular${random.below(1e6)}@example.com`;
  const { totals } = await (await preparedCheckout(email))();
  await window.shop.context.store.change(async (books) => {
    const customer = await books.customers.withEmail(email);
    for (let made = 0; made < entries; made += 2) {
      customer.points.earn(1, 'A stamp', books.now);
      customer.credit.add(totals.total, 'A gift', books.now);
    }
  });
  return email;
}

export async function timeBareCheckout() {
  const transactions = await rowsWrittenBy(await preparedCheckout());
  return bareWrites(transactions.slice(0, 2), REST_MS);
}

/** Work that is nearly all calls between domain objects, which is where the X-ray's hooks are. */
export async function timeQuotes() {
  const items = [];
  while (items.length < 12) items.push({ sku: await anySku(), quantity: 2 });
  return timed(async () => {
    for (let round = 0; round < 10; round++) await window.shop.quote({ items });
  });
}
