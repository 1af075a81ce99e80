import { randomBytes } from 'node:crypto';
import { parseArgs } from 'node:util';

export const COUCHDB_USAGE = `Usage: vitrine couchdb <URL> [--origin ADDRESS]… [--new-password]
Prepares a CouchDB for one shared shop, and prints what to paste into Manage → Devices.
  <URL>           https://ADMIN:PASSWORD@HOST/DATABASE. The database is "vitrine" unless you name one.
                  The admin can be given as COUCHDB_USER and COUCHDB_PASSWORD instead.
  --origin        Where the devices open the app. The default is http://127.0.0.1:4173.
  --new-password  Replaces the shop's account, so that the old password stops working.`;

const RULES_ID = '_design/vitrine';
const USER = 'org.couchdb.user:';

/** Runs inside CouchDB, whose oldest JavaScript engine knows only ES5. Nobody alters a document: it is added or deleted. */
const WRITE_RULES = `function (doc, oldDoc, user) {
  if (user.roles.indexOf('_admin') >= 0) return;
  if (!/^(shop|entries|snapshot|piece|asset):/.test(doc._id)) throw { forbidden: 'This is not a document of Vitrine.' };
  if (doc._deleted) return;
  if (oldDoc && !oldDoc._deleted) throw { forbidden: 'A document is never changed.' };
  if (typeof doc.sealed !== 'string' || doc._attachments) throw { forbidden: 'A document must be encrypted.' };
  for (var field in doc) {
    if (field.charAt(0) !== '_' && field !== 'format' && field !== 'sealed') throw { forbidden: 'Unknown field.' };
  }
}`;

/** @param {string[]} args */
export async function couchdbCommand(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      origin: { type: 'string', multiple: true, default: ['http://127.0.0.1:4173'] },
      'new-password': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  const [address] = positionals;
  if (values.help) return console.log(COUCHDB_USAGE);
  if (!address || positionals.length > 1) throw new Error('Give the address of one CouchDB.');
  const origins = values.origin.map((origin) => webAddress(origin).origin);
  const { url, username, password } = await prepareCouchdb(address, origins, values['new-password']);

  console.log(`${url} is ready for a shop that is opened at ${origins.join(' or ')}.`);
  if (!password) return console.log('Its account keeps its password. To get a new one, add --new-password.');
  const line = Object.assign(new URL(url), { username, password });
  console.log(`Paste this line into Manage → Devices → Use a server. It is shown only once.\n\n${line}\n`);
}

/**
 * Safe to run again. `password` is missing from the answer when the account was there and keeps the one that it has.
 * @param {string} address
 * @param {string[]} origins
 * @returns {Promise<{ url: string, username: string, password?: string }>}
 */
export async function prepareCouchdb(address, origins, wantsNewPassword = false) {
  const server = new AdminSession(webAddress(address));
  const { database } = server;
  await server.checkIsAdmin();

  const [found, rules] = [await server.find(database), await server.find(`${database}/${RULES_ID}`)];
  if (found?.doc_count > 0 && !rules) {
    throw new Error(`The database "${database}" holds something else. Name another at the end of the address.`);
  }
  // One shard, because a shop is small and a server can keep only so many open.
  if (!found) await server.put(`${database}?q=1`);
  await server.put(`${database}/${RULES_ID}`, { _rev: rules?._rev, validate_doc_update: WRITE_RULES });
  await allowOrigins(server, origins);
  // The account comes last, so that a failure above leaves none whose password was never shown.
  const account = await prepareAccount(server, wantsNewPassword);
  await server.put(`${database}/_security`, {
    admins: { names: [], roles: ['_admin'] },
    members: { names: [account.username], roles: [] },
  });
  return { url: server.base + database, ...account };
}

/**
 * A new password comes with a new account name. CouchDB remembers an account's old password for a moment, and newer
 * versions would lock the account for everyone at one address while a lost phone there kept trying the old one.
 * @param {AdminSession} server
 * @param {boolean} wantsNewPassword
 * @returns {Promise<{ username: string, password?: string }>}
 */
async function prepareAccount(server, wantsNewPassword) {
  if (!(await server.find('_users'))) await server.put('_users');
  // No database's name has a dot, so this start belongs to one shop.
  const start = `${USER}${server.database}.`;
  const range = new URLSearchParams({ startkey: `"${start}"`, endkey: `"${start}~"` });
  const { rows } = await server.find(`_users/_all_docs?${range}`);
  if (rows.length > 0 && !wantsNewPassword) return { username: rows[0].id.slice(USER.length) };

  for (const { id, value } of rows) await server.put(`_users/${id}`, { _rev: value.rev, _deleted: true });
  const username = `${server.database}.${randomBytes(3).toString('hex')}`;
  const password = randomBytes(18).toString('base64url');
  await server.put(`_users/${USER}${username}`, { type: 'user', name: username, roles: [], password });
  return { username, password };
}

/**
 * Adds to what the server allows already, because other apps may use it too.
 * @param {AdminSession} server
 * @param {string[]} origins
 */
async function allowOrigins(server, origins) {
  for (const node of (await server.find('_membership')).cluster_nodes) {
    const config = `_node/${node}/_config`;
    const cors = await server.find(`${config}/cors`);
    const allowed = [...(cors?.origins ?? '').split(/\s*,\s*/).filter(Boolean), ...origins];
    if (!allowed.includes('*')) await server.put(`${config}/cors/origins`, [...new Set(allowed)].join(', '));
    // Without this a browser asks for permission again before nearly every request.
    if (!cors?.max_age) await server.put(`${config}/cors/max_age`, '7200');
    await server.put(`${config}/chttpd/enable_cors`, 'true');
  }
}

/** @param {string} text */
function webAddress(text) {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // The text is not repeated, because it may hold a password.
  if (!url || !/^https?:$/.test(url.protocol)) throw new Error('An address starts with https:// or http://.');
  return url;
}

/** Requests to one CouchDB, as its admin. */
class AdminSession {
  #authorization;

  /** @param {URL} url */
  constructor(url) {
    if (url.protocol === 'http:' && !['127.0.0.1', 'localhost'].includes(url.hostname)) {
      throw new Error('Plain http would show the passwords to the network, and phones refuse it. Use https.');
    }
    const user = decodeURIComponent(url.username) || process.env.COUCHDB_USER;
    const password = decodeURIComponent(url.password) || process.env.COUCHDB_PASSWORD;
    if (!user || !password) throw new Error('Give the name and password of the server’s admin.');
    this.#authorization = `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;

    const folders = url.pathname.split('/').filter(Boolean);
    this.database = folders.pop() ?? 'vitrine';
    this.base = `${[url.origin, ...folders].join('/')}/`;
    if (!/^[a-z][a-z0-9_-]{0,99}$/.test(this.database)) {
      throw new Error('A database’s name has small letters, digits, "-" and "_", and starts with a letter.');
    }
  }

  async checkIsAdmin() {
    const session = await this.find('_session');
    if (!session?.userCtx) throw new Error(`${this.base} is not a CouchDB.`);
    if (!session.userCtx.roles.includes('_admin')) throw new Error('That account is not an admin of the server.');
  }

  /** @param {string} path */
  find(path) {
    return this.#ask('GET', path);
  }

  /**
   * @param {string} path
   * @param {unknown} [body]
   */
  async put(path, body) {
    if ((await this.#ask('PUT', path, body)) === undefined) throw new Error(`The server has no ${path}.`);
  }

  /**
   * Gives `undefined` for what is not there.
   * @param {string} method
   * @param {string} path
   * @param {unknown} [body]
   */
  async #ask(method, path, body) {
    const response = await fetch(this.base + path, {
      method,
      headers: { authorization: this.#authorization, 'content-type': 'application/json' },
      body: JSON.stringify(body),
      redirect: 'error',
      signal: AbortSignal.timeout(30_000),
    }).catch((error) => {
      throw new Error(`${this.base} cannot be reached: ${error.cause?.message ?? error.message}.`);
    });
    if (response.status === 404) return undefined;
    if (response.status === 401) throw new Error('The server refused the admin’s name or password.');
    const answer = await response.json().catch(() => {
      throw new Error(`${this.base} is not a CouchDB.`);
    });
    if (!response.ok) throw new Error(`The server refused ${method} /${path}: ${answer.reason ?? response.status}`);
    return answer;
  }
}
