import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PREFIX = process.env.COUCHDB_PREFIX ?? join(homedir(), '.cache/vitrine/couchdb');
const HOME = join(PREFIX, 'lib/couchdb');

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** A real CouchDB of this test's own, on one loopback port, with its data in a temporary folder. `install` gets it. */
export async function startCouchdb() {
  const folder = mkdtempSync(join(tmpdir(), 'vitrine-couchdb-'));
  const [port, password, data] = [await freePort(), randomUUID(), join(folder, 'data')];
  const origin = `http://127.0.0.1:${port}`;
  const settings = `[couchdb]\nsingle_node = true\ndatabase_dir = ${data}\nview_index_dir = ${data}
[chttpd]\nbind_address = 127.0.0.1\nport = ${port}\n[admins]\nadmin = ${password}\n[log]\nlevel = error\n[smoosh]\nstate_dir = ${data}\n`;
  writeFileSync(join(folder, 'local.ini'), settings);
  // With a name, Erlang would open more ports, for clustering. Its idle threads would also keep a core busy.
  const args = readFileSync(join(HOME, 'etc/vm.args'), 'utf8').replace(/^-name .*$/m, '');
  writeFileSync(join(folder, 'vm.args'), `${args}\n+sbwt none\n+sbwtdcpu none\n+sbwtdio none\n`);
  let running;

  const asAdmin = (path, { body, ...options } = {}) =>
    fetch(`${origin}/${path}`, {
      ...options,
      body: JSON.stringify(body),
      headers: { authorization: `Basic ${btoa(`admin:${password}`)}`, 'content-type': 'application/json' },
    });

  async function start() {
    running = spawn(join(HOME, 'bin/couchdb'), {
      stdio: 'ignore',
      env: {
        ...process.env,
        COUCHDB_INI_FILES: `${join(HOME, 'etc/default.ini')} ${join(folder, 'local.ini')}`,
        COUCHDB_ARGS_FILE: join(folder, 'vm.args'),
      },
    });
    while (!(await asAdmin('_users').catch(() => undefined))?.ok) {
      if (running.exitCode !== null) throw new Error(`CouchDB ended with code ${running.exitCode}.`);
      await sleep(100);
    }
  }

  async function kill() {
    if (running.exitCode !== null || running.signalCode) return;
    running.kill('SIGKILL');
    await once(running, 'exit');
  }

  await start();
  return {
    origin,
    data,
    adminUrl: (database) => `http://admin:${password}@127.0.0.1:${port}/${database}`,
    asAdmin,
    start,
    kill,
    /** Copies the server's files, and gives a function that puts the copy back. */
    async copyData() {
      await kill();
      cpSync(data, `${data}-copy`, { recursive: true });
      await start();
      return async () => {
        await kill();
        rmSync(data, { recursive: true });
        cpSync(`${data}-copy`, data, { recursive: true });
        await start();
      };
    },
    async close() {
      await kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
