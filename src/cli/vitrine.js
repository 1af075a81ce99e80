#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { listen, staticFiles } from './serve.js';

const USAGE = 'Usage: vitrine [--port N] [--version]\nServes the shop on this computer only. The default port is 4173.';
const site = fileURLToPath(new URL('../../dist/', import.meta.url));

try {
  const { values } = parseArgs({
    options: { port: { type: 'string', default: '4173' }, help: { type: 'boolean' }, version: { type: 'boolean' } },
  });
  if (values.help) console.log(USAGE);
  else if (values.version) console.log(JSON.parse(readFileSync(`${site}../package.json`, 'utf8')).version);
  else await serve(values.port);
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\n${USAGE}`);
  process.exitCode = 1;
}

/** @param {string} wantedPort */
async function serve(wantedPort) {
  if (!/^\d+$/.test(wantedPort) || Number(wantedPort) > 65535) {
    throw new Error(`The port must be a whole number up to 65535, not "${wantedPort}".`);
  }
  if (!existsSync(`${site}index.html`)) throw new Error('The shop is not built yet. Run "npm run build" first.');
  // A browser keeps a shop's data per port, so moving to a free port unasked would look like losing the shop.
  const { port } = await listen(staticFiles(site), Number(wantedPort)).catch((error) => {
    throw error.code === 'EADDRINUSE' ? new Error(`Port ${wantedPort} is in use. Choose another with --port.`) : error;
  });
  console.log(`Vitrine is open at http://127.0.0.1:${port}/`);
}
