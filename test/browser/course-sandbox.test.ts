import { afterAll, beforeAll, expect, test } from 'vitest';
import { editor, expectText, openPracticeShop, results, run, visitOffline, write } from './support/course.ts';
import { useBrowser } from './support/journey.ts';
import { serveSite } from './support/site.ts';

const visit = useBrowser();

/** A second server on loopback stands for the network, and notes whatever reaches it. */
const reached = [];
let outside;
beforeAll(async () => {
  outside = await serveSite((request, response) => {
    reached.push(request.url);
    response.writeHead(200, { 'access-control-allow-origin': '*', 'content-type': 'text/javascript' }).end();
  });
});
afterAll(() => outside.close());

/** Learner code that tries each door in turn, and prints whether it opened. */
const tryDoors = (doors) => `
  const g = globalThis as any;
  const url = '${outside.url}';
  const opened = (source: any) => new Promise((resolve, reject) => {
    source.onload = source.onopen = source.onsuccess = resolve;
    source.onerror = reject;
  });
  for (const [name, open] of Object.entries<() => unknown>({ ${doors} })) {
    console.log(name, await Promise.resolve().then(open).then(() => 'OPEN', () => 'shut'));
  }`;

const EVERYWHERE = `
  clock: () => g.performance.now(),
  indexedDB: () => opened(g.indexedDB.open('vitrine-demo')),
  caches: () => g.caches.keys(),
  files: () => g.navigator.storage.getDirectory(),
  fetch: () => g.fetch(url, { mode: 'no-cors' }),
  request: () => { const request = new g.XMLHttpRequest(); request.open('GET', url); request.send(); return opened(request); },
  socket: () => opened(new g.WebSocket(url.replace('http', 'ws'))),
  module: () => g.eval('(url) => import(url)')(url),`;

const openDoors = (text) => [...text.matchAll(/^(\w+) OPEN$/gm)].map(([, name]) => name);

test('code reaches neither the shop’s data nor the network, in a run or in the practice shop', async () => {
  const { page, context } = await visit('#/learn/playground');
  // The harness would stop these requests itself. Letting them through leaves the sandbox as the only guard.
  await context.route(`${outside.origin}/**`, (route) => route.continue());

  await write(page, tryDoors(`${EVERYWHERE} scripts: () => g.importScripts(url)`));
  const inWorker = await run(page);
  expect([openDoors(inWorker), inWorker]).toEqual([['clock'], expect.stringContaining('scripts shut')]);

  const inFrame = tryDoors(`${EVERYWHERE}
    localStorage: () => g.localStorage.length,
    cookies: () => g.document.cookie,
    app: () => g.top.shop.orders(),
    host: () => g.parent.document.title,
    serviceWorker: () => g.navigator.serviceWorker.ready,
    picture: () => opened(Object.assign(new g.Image(), { src: url })),
    popUp: () => g.open(url).closed,
    peer: () => new g.RTCPeerConnection(),
    leave: () => { g.top.location = url; }`);
  const thenNavigate = `
    g.navigator.sendBeacon(url);
    g.document.body.appendChild(Object.assign(g.document.createElement('form'), { action: url })).submit();
    g.location = url;`;
  await write(page, `export async function install() { ${inFrame} ${thenNavigate} }`);
  await run(page);
  const refusedNavigation = page.waitForEvent('console', (message) =>
    /^(Framing|Refused to frame)/.test(message.text()),
  );
  await openPracticeShop(page);
  const printed = page.getByRole('log', { name: 'Printed by your code' });
  await expectText(printed).toMatch(/leave \w+/);
  expect(openDoors(await printed.innerText())).toEqual(['clock']);
  await refusedNavigation;

  await (await context.newPage()).goto(`${outside.url}control`);
  expect(reached.filter((path) => !path.includes('favicon'))).toEqual(['/market/stall/control']);
});

test('offline, code that never ends is stopped and kept, and the next run works', async () => {
  const { page } = await visitOffline(visit, '#/learn/playground');

  await write(page, 'let turns = 0;\nwhile (true) turns++;');
  expect(await run(page)).toContain('stopped at line 2');
  await write(page, 'async function again(): Promise<void> { await null; again(); }\nagain();');
  expect(await run(page)).toContain('stopped at line 1');
  // No checkpoint can reach inside a regular expression, so only ending the worker stops this one.
  await write(page, `console.log('before');\n/(a+)+$/.test('a'.repeat(80) + '!');`);
  expect(await run(page)).toMatch(/still running after ten seconds[^]*before/);

  await page.reload();
  await expectText(editor(page)).toContain('/(a+)+$/');
  await write(page, `{ using _ = { [Symbol.dispose]: () => console.log('tidied') }; }`);
  expect(await run(page)).toBe('tidied');

  await write(page, 'export function install(): void {\n  setTimeout(() => { for (;;); });\n}');
  await run(page);
  await openPracticeShop(page);
  await expectText(page.getByRole('dialog').getByRole('alert')).toContain('stopped at line 2');
  await page.getByRole('button', { name: 'Back to my code' }).click();
  expect(await editor(page).innerText()).toContain('for (;;);');
});

test('shared code waits for Run, and leaves the reader’s own code alone', async () => {
  const { page: teacher } = await visit('#/learn/playground');
  await write(teacher, `console.log('<b>' + 6 * 7);`);
  await teacher.getByRole('button', { name: 'Share' }).click();
  const link = await teacher.getByRole('textbox', { name: 'Link' }).inputValue();

  const { page } = await visit('#/learn/playground');
  await write(page, '// my own');
  const frames = [];
  page.on('frameattached', (frame) => frames.push(frame));
  await page.goto(link);
  await page.reload();
  await page.getByText('No type errors').waitFor();
  expect(await editor(page).innerText()).toBe(`console.log('<b>' + 6 * 7);`);
  expect([frames, await results(page).innerText()]).toEqual([[], expect.not.stringContaining('42')]);

  expect(await run(page)).toBe('<b>42');
  await write(page, '// my changes');
  await page.getByRole('link', { name: 'Your own code' }).click();
  await expectText(editor(page)).toBe('// my own');

  await page.goto(link.slice(0, -12));
  await page.getByText('This link is damaged or was cut short').waitFor();
});
