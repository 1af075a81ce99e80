import { fileURLToPath } from 'node:url';
import { listen, staticFiles as atRoot } from '../../../src/cli/serve.js';

export const DIST = fileURLToPath(new URL('../../../dist/', import.meta.url));
export const BASE_PATH = '/market/stall/';
export const PHONE = { width: 390, height: 844 };
export const LAPTOP = { width: 1280, height: 800 };

/** A static host that has `folder` under `basePath`. */
export function staticFiles(folder, basePath) {
  const serve = atRoot(folder);
  return (request, response) => {
    if (!request.url.startsWith(basePath)) return response.writeHead(404).end();
    request.url = request.url.slice(basePath.length - 1);
    serve(request, response);
  };
}

/** Serves the production build on loopback, under a sub-path so that every journey proves that sub-paths work. */
export async function serveSite(listener = staticFiles(DIST, BASE_PATH)) {
  const { server, port } = await listen(listener, 0);
  const origin = `http://127.0.0.1:${port}`;
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin, url: origin + BASE_PATH, close };
}

/** Aborts every request that is not to the test's own server, and returns the growing list of those it stopped. */
export async function confine(context, origin) {
  const stopped = [];
  await context.route(
    (url) => /^(http|ws)/.test(url.protocol) && url.origin !== origin,
    (route) => {
      stopped.push(route.request().url());
      return route.abort();
    },
  );
  return stopped;
}

export const shopIsReady = (page) => page.waitForFunction(() => Boolean(window.shop));

/** Waits until the service worker holds the app, cuts the network and reloads. */
export async function goOffline(page) {
  await page.evaluate(async () => {
    const { active } = await navigator.serviceWorker.ready;
    while (active.state !== 'activated') await new Promise((resolve) => setTimeout(resolve, 50));
  });
  await page.context().setOffline(true);
  await page.reload();
  await shopIsReady(page);
}
