import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { listen } from '../../../src/cli/serve.js';
import { BASE_PATH, DIST, serveSite, staticFiles } from '../../browser/support/site.ts';

const eventually = (attempt) => vi.waitFor(attempt, { timeout: 60_000, interval: 60 });

/** Runs in the page: the first usable element of a kind whose label or text starts with `name`. */
function find(selector, name) {
  const scope = [...document.querySelectorAll('dialog:modal')].pop() ?? document;
  const nameOf = (one) => one.getAttribute('aria-label') ?? one.labels?.[0]?.innerText ?? one.innerText;
  const isUsable = (one) => one.type === 'file' || (one.getClientRects().length > 0 && !one.disabled);
  const roots = [scope, ...[...scope.querySelectorAll('*')].flatMap((one) => one.shadowRoot ?? [])];
  const found = roots
    .flatMap((root) => [...root.querySelectorAll(selector)])
    .find((one) => isUsable(one) && nameOf(one).replace(/\s+/g, ' ').trim().startsWith(name));
  if (!found)
    throw new Error(`There is no ${selector} called "${name}" in: ${(scope.body ?? scope).innerText.slice(-1500)}`);
  found.scrollIntoView({ block: 'center', behavior: 'instant' });
  window.isClickDue = true;
  found.addEventListener('click', () => (window.isClickDue = false), { once: true });
  return found;
}

/** Someone with a new browser, in any engine, at a host of their own. Every step waits until it can be done. */
export async function newPerson(startBrowser) {
  let answer = staticFiles(DIST, BASE_PATH);
  const site = await serveSite((request, response) => answer(request, response));
  // Every request that is not to loopback goes to this proxy, which aborts it.
  const proxy = await listen((request) => request.destroy(), 0);
  const folder = mkdtempSync(join(tmpdir(), 'vitrine-engines-'));
  const browser = await startBrowser(proxy.port);
  onTestFinished(async () => {
    await browser.close();
    site.close();
    proxy.server.close();
    rmSync(folder, { recursive: true });
  });

  const run = (work, ...args) => browser.evaluate(work, args);
  const until = (work, ...args) =>
    eventually(async () => {
      if (!(await run(work, ...args)))
        throw new Error(`Still waiting for ${work} ${args} at: …${(await text()).slice(-1500)}`);
    });
  const text = () => run(() => document.body.innerText.replace(/\s+/g, ' '));
  const click = (selector, name) =>
    eventually(async () => {
      await browser.click(find, [selector, name]);
      // A page that is still loading can move between the aim and the click. One that has gone away was clicked.
      if (await run(() => window.isClickDue).catch(() => false)) throw new Error(`The click missed "${name}".`);
    });
  const isReady = () => until(() => Boolean(window.shop) && !window.isLeaving);

  const person = {
    run,
    until,
    text,
    keys: browser.type,
    serve: (listener) => (answer = listener),
    open: (route) => run((hash) => void (location.hash = hash), route),
    tap: (name, within = '') => click(`${within} :is(button, a, summary, label)`, name),
    see: (words) => until((wanted) => document.body.innerText.replace(/\s+/g, ' ').includes(wanted), words),
    enterFrame: () => eventually(() => browser.enterFrame(find, ['iframe', ''])),
    leaveFrames: browser.leaveFrames,

    async visit(route = '#/') {
      await browser.goto(site.url + route);
      await isReady();
    },
    async type(label, typed) {
      await click('input, textarea', label);
      await run(() => document.activeElement.select());
      await browser.type(typed);
    },
    /** Replaces the editor's code, as pasting does. */
    async paste(code) {
      await click('[role=textbox]', 'Code editor');
      await run(
        (pasted) => document.execCommand('selectAll') && document.execCommand('insertText', false, pasted),
        code,
      );
    },
    async chooseFile(name, contents) {
      writeFileSync(join(folder, name), contents);
      await eventually(() => browser.upload(find, ['input[type=file]', ''], join(folder, name)));
    },
    /** Takes the file that `action` downloads. Headless engines differ in where, and whether, they would save it. */
    async download(action) {
      await run(() => {
        HTMLAnchorElement.prototype.click = function () {
          window.saved = window.made.get(this.href);
        };
        const { createObjectURL } = URL;
        window.made = new Map();
        URL.createObjectURL = (blob) => {
          const url = createObjectURL(blob);
          window.made.set(url, blob);
          return url;
        };
      });
      await action();
      await until(() => Boolean(window.saved));
      // As text, because a driver takes seconds to send a long list of numbers.
      const bytes = await run(async () =>
        btoa(
          Array.from(new Uint8Array(await window.saved.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(''),
        ),
      );
      return Buffer.from(bytes, 'base64');
    },
    /** Does something after which the page loads again. */
    async reloadBy(action) {
      await run(() => void (window.isLeaving = true));
      await action();
      await isReady();
    },
    reload: () => person.reloadBy(() => run(() => void setTimeout(() => location.reload()))),
    /** Waits until the app is stored, takes the host away and reloads. */
    async goOffline() {
      await person.open('#/');
      await person.see('The shop is stored on this device');
      site.close();
      await person.reload();
    },
  };
  return person;
}
