import { InvalidValue } from '../../domain/shared/errors.ts';
import type { ServerAccess } from './ports.ts';

const LONGEST_PART = 300;

const refusal = (message: string): InvalidValue => new InvalidValue('server', message);

/** Takes `{url, username, password}`, or the line that `vitrine couchdb` prints, which is a URL with both in it. */
export function readServerAccess(given: unknown): ServerAccess {
  const parts = (typeof given === 'string' ? { url: given } : (given ?? {})) as Partial<Record<string, unknown>>;
  const url = addressIn(parts.url);
  const { username = decoded(url.username), password = decoded(url.password) } = parts;
  if (typeof username !== 'string' || typeof password !== 'string' || !username || !password) {
    throw refusal('The server’s account name or password is missing. Paste the whole line.');
  }
  const database = url.origin + url.pathname.replace(/\/+$/, '');
  if (database === url.origin) throw refusal('The address must end with the name of the shop’s database.');
  if ([database, username, password].some(({ length }) => length > LONGEST_PART)) {
    throw refusal(`The address, the account name and the password can each have at most ${LONGEST_PART} characters.`);
  }
  return { url: database, username, password };
}

function addressIn(text: unknown): URL {
  let url: URL;
  try {
    url = new URL(String(text).trim());
  } catch {
    throw refusal('That is not a server’s address. It starts with https://.');
  }
  const isOnThisComputer = url.protocol === 'http:' && ['127.0.0.1', 'localhost'].includes(url.hostname);
  if (url.protocol === 'https:' || isOnThisComputer) return url;
  throw refusal('The address must start with https://, or the password would cross the network in the open.');
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A percent sign that is part of the password.
    return text;
  }
}
