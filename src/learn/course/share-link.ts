import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { InvalidValue } from '../../domain/shared/errors.ts';
import { withUnixLineEnds } from './line-ends.ts';

const MAX_SHARED_BYTES = 50_000;

/** The code travels after the `#`, so no server ever sees it. */
export function linkToCode(source: string): string {
  const bytes = strToU8(source);
  if (bytes.length > MAX_SHARED_BYTES) throw new InvalidValue('code', 'A link can hold at most 50 kB of code.');
  const base64 = btoa(strFromU8(deflateSync(bytes), true));
  const packed = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#/learn/playground?code=${bytes.length}.${packed}`;
}

/** Reads the `code` of such a link. It starts with its length, which shows up a link that was cut short. */
export function codeFromLink(code: string): string {
  const [length = '', packed = ''] = code.split('.');
  const bytes = /^\d+$/.test(length) && packed.length < 2 * MAX_SHARED_BYTES ? unpack(packed) : undefined;
  if (bytes?.length !== Number(length) || bytes.length > MAX_SHARED_BYTES) {
    throw new InvalidValue('code', 'This link is damaged or was cut short. Ask for it to be sent again.');
  }
  return withUnixLineEnds(strFromU8(bytes));
}

function unpack(packed: string): Uint8Array | undefined {
  try {
    const deflated = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    // Given a buffer, fflate writes no further than its end.
    return inflateSync(deflated, { out: new Uint8Array(MAX_SHARED_BYTES + 1) });
  } catch {
    return undefined;
  }
}
