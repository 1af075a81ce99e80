// The composition root of the practice shop, which runs on the sandboxed frame's own thread.
import { mount } from 'svelte';
import type { Shop } from '../../app/shop.ts';
import PracticeWindow from '../../learn/practice/PracticeWindow.svelte';
import type { Job } from '../../learn/sandbox/run-events.ts';
import { Run } from '../../learn/sandbox/run.ts';
import { provideLearnerHooks } from '../../learn/xray/learner-runtime.ts';
import { isBeingDescribed } from '../../learn/xray/recording/snapshot.ts';
import { MODULES } from './modules.ts';
import { openPracticeShop } from './practice-shop.ts';

const PICTURES = import.meta.glob<string>('./demo/pictures/*.svg', {
  base: '../../../public',
  query: '?raw',
  import: 'default',
  eager: true,
});

export async function start({ script, appearance }: Job, port: MessagePort): Promise<void> {
  Object.assign(document.documentElement.dataset, appearance);
  provideLearnerHooks();
  const shop = await openPracticeShop();
  await useBundledPictures(shop);

  const run = new Run(MODULES, (event) => port.postMessage(event), { isBeingDescribed });
  run.hearUncaughtErrors();
  if (await run.install(script, shop)) mount(PracticeWindow, { target: document.body, props: { shop } });
}

/** The frame can fetch nothing, so the catalogue is pointed at copies that came with this script. */
function useBundledPictures({ context }: Shop): Promise<void> {
  const urlOf = (path: string): string =>
    URL.createObjectURL(new Blob([PICTURES[`./${path}`] ?? ''], { type: 'image/svg+xml' }));
  return context.store.change(async ({ products }) => {
    await products.put((await products.allData()).map((data) => ({ ...data, images: data.images?.map(urlOf) })));
  });
}
