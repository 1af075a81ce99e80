import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipInto } from '../../browser/online/published.ts';
import { PHONE } from '../../browser/support/site.ts';
import { atMost, milliseconds, ratioOf } from '../findings.ts';
import { withGrowth } from '../process-memory.ts';
import { inTurns, median, pause } from '../timing.ts';

/** Lighthouse's slow 4G, on a processor that is slowed fourfold. */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

/** Runs in the page. Each of the first `count` products gets a photo of its own, 1,200 pixels a side. */
async function addPhotos(count) {
  const grain = new OffscreenCanvas(150, 150).getContext('2d');
  grain.putImageData(
    new ImageData(
      Uint8ClampedArray.from({ length: 90_000 }, (_, at) => (at % 4 === 3 ? 255 : 90 + ((at * at * 31) % 251) / 3)),
      150,
    ),
    0,
    0,
  );
  const photo = new OffscreenCanvas(1200, 1200);
  photo.getContext('2d').drawImage(grain.canvas, 0, 0, 1200, 1200);
  const bytes = new Uint8Array(await (await photo.convertToBlob({ type: 'image/jpeg', quality: 0.85 })).arrayBuffer());
  const { store } = window.shop.context;
  const products = (await store.read((books) => books.products.allData())).slice(0, count);
  for (const { sku } of products)
    await store.change((books) => books.assets.add({ id: sku, name: sku, type: 'image/jpeg', bytes }));
  await store.change((books) =>
    books.products.put(products.map((data) => ({ ...data, images: [`asset:${data.sku}`] }))),
  );
  await window.shop.search('oak');
  return bytes.length;
}

/** Runs in the page. The longest wait between two timers shows how long a tap could go unanswered. */
async function timePublishing(url) {
  const start = performance.now();
  let [last, longestWait] = [start, 0];
  const ticking = setInterval(() => {
    longestWait = Math.max(longestWait, performance.now() - last);
    last = performance.now();
  }, 5);
  window.site = await window.shop.publish({ url });
  clearInterval(ticking);
  return { ms: performance.now() - start, longestWait, size: window.site.size };
}

/** Publishes a new shop, and puts its site on the benchmark's host. */
function published({ site, withNewRig }, products, photos) {
  const name = `published-${products}`;
  return withNewRig(async (rig) => {
    const stocking = await rig.emptyShop();
    await stocking.run('importSample', products);
    const photoSize = await stocking.evaluate(addPhotos, photos);
    await stocking.close();
    const tab = await rig.shopTab('#/manage/settings');
    await pause(2000);
    const made = await withGrowth(rig, () => tab.evaluate(timePublishing, `${site.url}${name}/`));
    const save = () =>
      Object.assign(document.createElement('a'), {
        href: URL.createObjectURL(window.site),
        download: 'site.zip',
      }).click();
    const [download] = await Promise.all([tab.waitForEvent('download'), tab.evaluate(save)]);
    const folder = join(site.folder, name);
    const paths = unzipInto(folder, readFileSync(await download.path()));
    // Every visit is then a first one: no worker stores anything for the next.
    rmSync(join(folder, 'offline.js'));
    return { ...made, photoSize, folder, paths, url: `${site.url}${name}/` };
  });
}

/** A first visit on a phone. Gives when the largest picture was painted, and how many bytes the page fetched. */
async function firstVisit({ context }, url) {
  const page = await context.newPage();
  await page.setViewportSize(PHONE);
  const session = await context.newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.setCacheDisabled', { cacheDisabled: true });
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  let bytes = 0;
  session.on('Network.loadingFinished', ({ encodedDataLength }) => (bytes += encodedDataLength));
  await page.goto(url, { waitUntil: 'networkidle' });
  const painted = await page.evaluate(
    () =>
      new Promise((resolve) =>
        new PerformanceObserver((list) => resolve(list.getEntries().findLast((entry) => entry.url)?.startTime)).observe(
          {
            type: 'largest-contentful-paint',
            buffered: true,
          },
        ),
      ),
  );
  await page.close();
  return { painted, bytes };
}

/** The same words and pictures, with no style sheet and no script. */
function plainCopyOf(page) {
  const bare = page.replace(/<script.*?<\/script>|<link[^>]*>|<meta\s+http-equiv[^>]*>|<svg.*?<\/svg>/gs, '');
  return bare.replace(/<header>.*<\/header>/s, '').replaceAll('<img', '<img width="358" height="358"');
}

export async function publishing(surroundings, { products = 10_000, photos = 1000, rounds = 7 } = {}) {
  const [small, large] = [await published(surroundings, 40, 40), await published(surroundings, products, photos)];
  const path = small.paths.find((one) => one.startsWith('products/')).replace('index.html', '');
  writeFileSync(
    join(small.folder, path, 'plain.html'),
    plainCopyOf(readFileSync(join(small.folder, path, 'index.html'), 'utf8')),
  );

  return surroundings.withNewRig(async (rig) => {
    const paints = [path, `${path}plain.html`].map(
      (page) => async () => (await firstVisit(rig, small.url + page)).painted,
    );
    const [ours, plain] = await inTurns(paints, rounds, 1);
    const [few, many] = [(await firstVisit(rig, small.url)).bytes, (await firstVisit(rig, large.url)).bytes];
    const kilobytes = (bytes) => `${Math.round(bytes / 1000).toLocaleString('en')} kB`;
    const count = products.toLocaleString('en');
    return [
      ratioOf(
        `A published product’s photo of ${kilobytes(small.photoSize)} painted`,
        median(ours),
        'a plain page',
        median(plain),
        1.2,
      ),
      {
        ...ratioOf(`A site’s home page with ${count} products`, many, '40 products', few, 1.5),
        ours: kilobytes(many),
        theirs: kilobytes(few),
      },
      {
        work: `Publishing ${count} products and ${photos.toLocaleString('en')} photos, ${Math.round(large.size / 1e6)} MB`,
        ours: milliseconds(large.ms),
      },
      atMost('Growth of the process meanwhile', large.grew, 'MB', 250),
      atMost('Longest wait of the page meanwhile', large.longestWait, 'ms'),
    ];
  });
}
