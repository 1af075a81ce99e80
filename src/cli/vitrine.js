#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { COUCHDB_USAGE, couchdbCommand } from './couchdb.js';
import { listen, staticFiles } from './serve.js';

const USAGE = `Usage: vitrine [--port N] [--version]
       vitrine serve FOLDER [--port N]
       vitrine publish BACKUP FOLDER [--url ADDRESS]
       vitrine couchdb URL [--origin ADDRESS]
Serves the shop on this computer only. The default port is 4173.
"serve" shows a published site in the same way, on port 4174. "publish" builds that site from a backup.
"couchdb" prepares a server for a shop on several devices. It has a --help of its own.`;
const app = fileURLToPath(new URL('../../dist/', import.meta.url));
const isCouchdb = process.argv[2] === 'couchdb';

try {
  await (isCouchdb ? couchdbCommand(process.argv.slice(3)) : run());
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\n${isCouchdb ? COUCHDB_USAGE : USAGE}`);
  process.exitCode = 1;
}

async function run() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: 'string' },
      url: { type: 'string' },
      help: { type: 'boolean' },
      version: { type: 'boolean' },
    },
  });
  const [command, first = '', second = ''] = positionals;
  if (values.help) console.log(USAGE);
  else if (values.version) console.log(JSON.parse(readFileSync(`${app}../package.json`, 'utf8')).version);
  else if (command === undefined) await serveApp(values.port);
  else if (command === 'serve' && positionals.length === 2) await serveSite(first, values.port);
  else if (command === 'publish' && positionals.length === 3) await publish(first, second, values.url);
  else throw new Error(`"${positionals.join(' ')}" is not one of the commands below.`);
}

async function serveApp(port = '4173') {
  if (!existsSync(`${app}index.html`)) throw new Error('The shop is not built yet. Run "npm run build" first.');
  console.log(`Vitrine is open at ${await serve(app, port)}`);
}

/**
 * It has a port of its own, because on the app's port the app's offline copy would answer in its place.
 * @param {string} folder
 */
async function serveSite(folder, port = '4174') {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new Error(`There is no index.html in ${folder}. Name the folder that the site was unzipped into.`);
  }
  console.log(`The site is open at ${await serve(folder, port)}`);
}

/**
 * @param {string} backup
 * @param {string} folder
 * @param {string} [url]
 */
async function publish(backup, folder, url) {
  const command = new URL('../../lib/cli/publish.js', import.meta.url);
  if (!existsSync(command)) throw new Error('This command is not built yet. Run "npm run build:lib" first.');
  console.log(await (await import(command.href)).publish({ backup, folder, url, app }));
}

/**
 * @param {string} folder
 * @param {string} wantedPort
 */
async function serve(folder, wantedPort) {
  if (!/^\d+$/.test(wantedPort) || Number(wantedPort) > 65535) {
    throw new Error(`The port must be a whole number up to 65535, not "${wantedPort}".`);
  }
  // A browser keeps a shop's data per port, so moving to a free port unasked would look like losing the shop.
  const { port } = await listen(staticFiles(folder), Number(wantedPort)).catch((error) => {
    throw error.code === 'EADDRINUSE' ? new Error(`Port ${wantedPort} is in use. Choose another with --port.`) : error;
  });
  return `http://127.0.0.1:${port}/`;
}
