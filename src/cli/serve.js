import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** @type {Record<string, string>} */
const CONTENT_TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};
const COMPRESSIBLE = /text|json|svg/;

/**
 * Answers requests with the files of one folder, as a static host would.
 * @param {string} folder
 * @param {string} basePath where the folder appears in the URL, with a slash at both ends
 * @returns {import('node:http').RequestListener}
 */
export function staticFiles(folder, basePath = '/') {
  const root = join(folder, sep);
  return async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? '/', 'http://localhost').pathname);
      const file = join(root, path.slice(basePath.length), path.endsWith('/') ? 'index.html' : '');
      if (!path.startsWith(basePath) || !file.startsWith(root)) throw new Error('Outside the folder');
      const type = CONTENT_TYPES[extname(file)] ?? 'application/octet-stream';
      const compress = COMPRESSIBLE.test(type) && /\bgzip\b/.test(String(request.headers['accept-encoding']));
      const bytes = await readFile(file);
      const body = compress ? await promisify(gzip)(bytes) : bytes;
      response.writeHead(200, {
        'content-type': type,
        'cache-control': 'no-cache',
        'x-content-type-options': 'nosniff',
        ...(compress && { 'content-encoding': 'gzip' }),
      });
      response.end(body);
    } catch {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
    }
  };
}

/**
 * Listens on loopback only. Port 0 takes any free port.
 * @param {import('node:http').RequestListener} listener
 * @param {number} port
 * @returns {Promise<{ server: import('node:http').Server, port: number }>}
 */
export function listen(listener, port) {
  return new Promise((resolve, reject) => {
    const server = createServer(listener).once('error', reject);
    server.listen(port, '127.0.0.1', () => {
      resolve({ server, port: /** @type {import('node:net').AddressInfo} */ (server.address()).port });
    });
  });
}
