import { pause, watched } from '../timing.ts';

const PATIENCE_MS = 180_000;

/** The last element of that kind whose text matches, once there is one. A dialog's comes after the page's. */
async function shown(selector, text = /^/) {
  for (const start = performance.now(); performance.now() - start < PATIENCE_MS; await pause(50)) {
    const found = [...document.querySelectorAll(selector)].findLast(({ textContent }) => text.test(textContent.trim()));
    if (found) return found;
  }
  throw new Error(`The page never showed ${selector} with ${text}`);
}

const press = async (text, within = 'body') => (await shown(`${within} button`, text)).click();

async function openList(query = '') {
  location.hash = '#/cart';
  await pause(200);
  location.hash = `#/manage/products${query}`;
  await shown('main a[href^="#/manage/products/edit/"]');
}

/** Watches an edit until search has caught up with it, and then undoes it, because other rows use the same shop. */
async function watchedEdit(edit) {
  const searchable = () => window.shop.search('oak');
  const { ms, longestTask } = await watched(() => edit().then(searchable));
  await (await window.shop.context.transfer()).undo();
  await searchable();
  return { ms, longestTask };
}

export async function changeEveryPrice() {
  await openList();
  (await shown('input[aria-label^="Select all"]')).click();
  await press(/^Change prices$/);
  const figure = await shown('dialog input[name=figure]');
  figure.value = '10';
  figure.dispatchEvent(new Event('input', { bubbles: true }));
  return watchedEdit(async () => {
    await press(/^Preview$/, 'dialog');
    await press(/^Change [\d,]+ prices$/, 'dialog');
    await shown('[role=status], [aria-live]', /Changed [\d,]+ prices/);
  });
}

/** The product is given a photo first, because the whole catalogue is then read to see whether another shares it. */
export async function removeProduct() {
  const { store, finder } = window.shop.context;
  const [[sku]] = (await finder.find({ scope: 'items', offset: 0, limit: 1 })).hits;
  const data = await store.read(async ({ products }) => (await products.dataOf([sku])).get(sku));
  await store.change(async ({ products, assets }) => {
    assets.add({ id: 'photo', name: 'photo.png', type: 'image/png', bytes: Uint8Array.of(0) });
    await products.put([{ ...data, images: ['asset:photo'] }]);
  });
  location.hash = `#/manage/products/edit/${sku}`;
  await press(/^Remove$/, 'main header');
  const result = await watchedEdit(async () => {
    await press(/^Remove$/, 'dialog');
    await shown('[role=status], [aria-live]', /Removed /);
  });
  await store.change(({ products, assets }) => (assets.remove('photo'), products.put([data])));
  return result;
}

export async function listLowStock() {
  await openList();
  const { ms, longestTask } = await watched(async () => {
    location.hash = '#/manage/products?view=low';
    await shown('main button[aria-label^="Receive "]');
  });
  return { ms, longestTask };
}
