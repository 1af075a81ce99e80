import { ServerTrouble, type ServerAccess } from '../../app/sharing/ports.ts';

/** A request is given up when nothing has arrived for this long. */
const SILENCE_MS = 60_000;

const UNREACHABLE = 'The server cannot be reached. It may be off, or not prepared for this app, or you may be offline.';
const NOT_COUCHDB =
  'Something other than a CouchDB answered. The Wi-Fi may want you to sign in, or the address is wrong.';
const FULL = 'The server is full. Its admin must make room.';
const BY_STATUS: Partial<Record<number, string>> = {
  401: 'The server refused the password. If it was changed, scan a new invitation or paste the server’s new line.',
  403: 'The server refused the account. If it was replaced, scan a new invitation or paste the server’s new line.',
  413: 'The server, or a proxy in front of it, refuses requests of 1 MB. Its admin must allow those.',
  507: FULL,
};

const BY_STORAGE_ERROR = [
  [/quota/i, 'This device is too full to exchange changes.'],
  [/indexed_db|InvalidStateError|UnknownError/, 'This browser’s storage did not answer. If that goes on, reload.'],
] as const;

interface Refusal {
  readonly error?: string;
  readonly reason?: string;
}

/**
 * The `fetch` that PouchDB is given. Every failure becomes a `ServerTrouble` that names its cause.
 * That includes a document which the server denies: PouchDB would skip it and move its checkpoint on, so that a sale
 * would count as sent and never be sent again.
 */
export function couchFetch({ username, password }: ServerAccess): typeof fetch {
  const authorization = `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)))}`;
  return async (url, { method, body, signal } = {}) => {
    const headers = { authorization, accept: 'application/json', 'content-type': 'application/json' };
    // With credentials, a browser would answer a 401 with a password dialog of its own.
    const request: RequestInit = { method, body, headers, credentials: 'omit', cache: 'no-store' };
    const { status, text } = await ask(url, request, signal).catch((cause: unknown) => {
      throw new ServerTrouble(UNREACHABLE, { cause });
    });
    const answer = parsed(text);
    const problem = problemWith(status, answer);
    if (problem) throw new ServerTrouble(problem);
    return { ok: status < 300, status, json: () => Promise.resolve(answer) } as Response;
  };
}

async function ask(
  url: RequestInfo | URL,
  request: RequestInit,
  cancelled?: AbortSignal | null,
): Promise<{ status: number; text: string }> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  let silence = setTimeout(abort, SILENCE_MS);
  cancelled?.addEventListener('abort', abort);
  try {
    const response = await fetch(url, { ...request, signal: controller.signal });
    const [reader, decoder] = [response.body?.getReader(), new TextDecoder()];
    let text = '';
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      text += decoder.decode(chunk.value, { stream: true });
      clearTimeout(silence);
      silence = setTimeout(abort, SILENCE_MS);
    }
    return { status: response.status, text };
  } finally {
    clearTimeout(silence);
    cancelled?.removeEventListener('abort', abort);
  }
}

function parsed(text: string): Refusal | Refusal[] | undefined {
  try {
    const answer: unknown = JSON.parse(text);
    return answer && typeof answer === 'object' ? answer : undefined;
  } catch {
    return undefined;
  }
}

/** A document that is missing, or is there already, is an ordinary answer. */
function problemWith(status: number, answer: Refusal | Refusal[] | undefined): string | undefined {
  const refusal = Array.isArray(answer) ? answer.find(({ error }) => error && error !== 'conflict') : answer;
  const { error, reason = error } = refusal ?? {};
  if (/enospc/.test(`${error} ${reason}`)) return FULL;
  if (BY_STATUS[status]) return BY_STATUS[status];
  if (status >= 500) return `The server has a fault of its own (${status}).`;
  if (!answer) return NOT_COUCHDB;
  if (status === 404) return /database/i.test(reason ?? '') ? 'The server has no database of that name.' : undefined;
  if (status === 409 || (status < 300 && !error)) return undefined;
  return `The server refused what was sent: ${String(reason ?? status).slice(0, 200)}`;
}

/** PouchDB copies an error into one of its own, and fails in its own way on an answer of the wrong shape. */
export function asTrouble(error: unknown): ServerTrouble {
  const { name, message } = error as Error;
  if (name === 'ServerTrouble') return new ServerTrouble(message, { cause: error });
  return new ServerTrouble(storageProblem(error) ?? NOT_COUCHDB, { cause: error });
}

/** Whether it is this device's IndexedDB that failed, and not the server. */
export const isStorageError = (error: unknown): boolean => storageProblem(error) !== undefined;

function storageProblem(error: unknown): string | undefined {
  const { name, message, reason } = error as Error & Refusal;
  if (name === 'ServerTrouble') return undefined;
  return BY_STORAGE_ERROR.find(([pattern]) => pattern.test(`${name} ${message} ${reason}`))?.[1];
}
