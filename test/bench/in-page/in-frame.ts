// Firefox's and WebKit's drivers cannot run a script before a page's own, so there the shop is timed in a frame.
import { pause, timed } from '../timing.ts';
import { catalogFile } from './floors.ts';
import { anySku } from './selling.ts';

async function openFrame(url, isReady) {
  document.querySelector('iframe')?.remove();
  const frame = Object.assign(document.createElement('iframe'), { src: url, width: 1200, height: 700 });
  document.documentElement.append(frame);
  while (!frame.contentWindow.shop || !isReady(frame.contentDocument)) await pause(4);
  window.shop = frame.contentWindow.shop;
  return frame.contentWindow;
}

export async function stockInFrame(url, size) {
  const { shop, File, navigator } = await openFrame(`${url}#/manage/import`, () => true);
  await shop.updateSettings({ name: 'Benchmark' });
  await shop.importCatalog(new File([catalogFile(size)], 'catalog.csv'));
  await shop.search('oak');
  await navigator.serviceWorker.ready;
}

/** Their clocks move in steps of up to a millisecond, so twenty searches are timed together. */
export async function timeInFrame(url) {
  const start = await timed(() => openFrame(url, (page) => page.querySelector('main li a[href^="#/product/"]')));
  const sell = async (sku) => {
    await pause(150);
    return timed(() =>
      window.shop.checkout({ items: [{ sku, quantity: 1 }], channel: 'till', payment: { method: 'cash' } }),
    );
  };
  await sell(await anySku());
  const sale = await sell(await anySku());
  const words = ['oak', 'linen jacket', 'teapot', 'mug'];
  await window.shop.search('cup');
  const searches = await timed(async () => {
    for (let at = 0; at < 20; at++) await window.shop.search(words[at % words.length]);
  });
  return { 'warm start': start, 'a sale': sale, 'a search': searches / 20 };
}
