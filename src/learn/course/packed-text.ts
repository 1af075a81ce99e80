import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { InvalidValue } from '../../domain/shared/errors.ts';

export const MAX_PACKED_BYTES = 50_000;

export class DamagedLink extends InvalidValue {
  constructor() {
    super('link', 'This link is damaged or was cut short. Ask for it to be sent again.');
  }
}

/** Compresses text into characters that a link can carry. Its length comes first, to show up a link that was cut short. */
export function pack(text: string): string {
  const bytes = strToU8(text);
  const base64 = btoa(strFromU8(deflateSync(bytes), true));
  return `${bytes.length}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export function unpack(packed: string): string {
  const [length = '', base64 = ''] = packed.split('.');
  const bytes = /^\d+$/.test(length) && base64.length < 2 * MAX_PACKED_BYTES ? inflate(base64) : undefined;
  if (bytes?.length !== Number(length) || bytes.length > MAX_PACKED_BYTES) throw new DamagedLink();
  return strFromU8(bytes);
}

function inflate(base64: string): Uint8Array | undefined {
  try {
    const deflated = strToU8(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), true);
    // Given a buffer, fflate writes no further than its end.
    return inflateSync(deflated, { out: new Uint8Array(MAX_PACKED_BYTES + 1) });
  } catch {
    return undefined;
  }
}
