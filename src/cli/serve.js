import { once } from 'node:events';
import { createServer } from 'node:http';
import compression from '@polka/compression';
import sirv from 'sirv';

/**
 * Answers requests with the files of one folder, as a static host would.
 * @param {string} folder
 * @returns {import('node:http').RequestListener}
 */
export function staticFiles(folder) {
  const [compress, serve] = [compression(), sirv(folder, { dev: true, etag: true })];
  return (request, response) => compress(request, response, () => serve(request, response));
}

/**
 * Listens on loopback only. Port 0 takes any free port.
 * @param {import('node:http').RequestListener} listener
 * @param {number} port
 * @returns {Promise<{ server: import('node:http').Server, port: number }>}
 */
export async function listen(listener, port) {
  const server = createServer(listener).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return { server, port: /** @type {import('node:net').AddressInfo} */ (server.address()).port };
}
