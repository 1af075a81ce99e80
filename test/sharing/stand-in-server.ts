import './indexed-db.ts';
import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import indexedDbAdapter from 'pouchdb-adapter-idb';
import PouchDB from 'pouchdb-core';
import { listen } from '../../src/cli/serve.js';

PouchDB.plugin(indexedDbAdapter);

const newDatabase = () => new PouchDB(`server-${randomUUID()}`, { adapter: 'idb' });
const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'authorization, content-type',
  'access-control-allow-methods': 'GET, PUT, POST',
};

/**
 * The part of CouchDB's HTTP interface that replication uses, on loopback, in front of a PouchDB in memory.
 * `intercept` may answer a request in its place, with `[status, body]`. test/couchdb has the tests with the real thing.
 */
export async function startStandInServer() {
  let database = newDatabase();
  const checkpoints = new Map();
  const standIn = {
    password: 'first-password',
    intercept: (_request) => undefined,
    requests: [],
    longPolls: 0,
    get access() {
      return { url: `http://127.0.0.1:${port}/shop`, username: 'shop-device', password: standIn.password };
    },
    get database() {
      return database;
    },
    async documents() {
      return (await database.allDocs({ include_docs: true })).rows.map(({ doc }) => doc);
    },
    /** Drops every connection, as a restart does. */
    restart: () => server.closeAllConnections(),
    wipe() {
      database = newDatabase();
      checkpoints.clear();
    },
    /** Gives a function that rolls the server back to this moment. */
    async copy() {
      const { results } = await database.changes();
      const found = await database.bulkGet({
        docs: results.map(({ id, changes }) => ({ id, ...changes[0] })),
        revs: true,
      });
      const [docs, kept] = [found.results.map(({ docs: [{ ok }] }) => ok), new Map(checkpoints)];
      return async () => {
        standIn.wipe();
        for (const [index, { seq }] of results.entries()) {
          // The checkpoints count on each document having the sequence number that it had.
          while ((await database.info()).update_seq < seq - 1) await database.post({});
          await database.bulkDocs([docs[index]], { new_edits: false });
        }
        for (const [id, checkpoint] of kept) checkpoints.set(id, checkpoint);
      };
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };

  async function changes(query, { selector }, response) {
    const options = { since: Number(query.get('since')), style: 'all_docs', limit: Number(query.get('limit')) };
    const filter = ({ _id }) => new RegExp(selector._id.$regex).test(_id);
    const isLongPoll = query.get('feed') === 'longpoll';
    standIn.longPolls += Number(isLongPoll);
    try {
      for (;;) {
        const found = await database.changes({ ...options, filter });
        if (found.results.length > 0 || !isLongPoll || response.destroyed) return found;
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    } finally {
      standIn.longPolls -= Number(isLongPoll);
    }
  }

  async function answer({ method, path, query, body }, response) {
    const options = Object.fromEntries(
      ['startkey', 'endkey'].flatMap((key) => (query.has(key) ? [[key, JSON.parse(query.get(key))]] : [])),
    );
    if (path === '') return database.info();
    if (path === '_all_docs') return database.allDocs({ ...options, ...body });
    if (path === '_changes') return changes(query, body, response);
    if (path === '_revs_diff') return database.revsDiff(body);
    if (path === '_bulk_get') return database.bulkGet({ ...body, revs: true, latest: true });
    if (path === '_bulk_docs') return database.bulkDocs(body.docs, { new_edits: body.new_edits });
    if (!path.startsWith('_local/')) return database.get(path);
    if (method === 'PUT') return checkpoints.set(path, body) && { ok: true, id: path, rev: '0-1' };
    return checkpoints.get(path) ?? Promise.reject({ status: 404 });
  }

  const { server, port } = await listen(async (incoming, response) => {
    if (incoming.method === 'OPTIONS') return response.writeHead(204, CORS).end();
    const url = new URL(incoming.url, 'http://127.0.0.1');
    const sent = await text(incoming).catch(() => '');
    const path = decodeURIComponent(url.pathname.replace(/^\/shop\/?/, ''));
    const request = {
      method: incoming.method,
      path,
      query: url.searchParams,
      body: sent ? JSON.parse(sent) : {},
      size: sent.length,
    };
    standIn.requests.push(request);
    const isMember = incoming.headers.authorization === `Basic ${btoa(`shop-device:${standIn.password}`)}`;
    const [status, body] =
      (await standIn.intercept(request)) ??
      (isMember
        ? await answer(request, response).then(
            (found) => [200, found],
            (error) => [error.status ?? 500, { error: 'not_found', reason: 'missing' }],
          )
        : [401, { error: 'unauthorized', reason: 'Name or password is incorrect.' }]);
    if (status === 'hang up') return response.destroy();
    response.writeHead(status, CORS).end(typeof body === 'string' ? body : JSON.stringify(body));
  }, 0);
  return standIn;
}
