/** Crockford's alphabet: no I, L, O or U, so an id can be read aloud or copied from a receipt. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const LENGTH = 14;

/** 70 random bits. `crypto.randomUUID` is missing on plain http; `getRandomValues` is everywhere. */
export function randomIds(): () => string {
  // Asking for random bytes is slow beside using them, and an import needs an id for every product.
  const bytes = new Uint8Array(LENGTH * 256);
  let used = bytes.length;
  return () => {
    if (used === bytes.length) {
      crypto.getRandomValues(bytes);
      used = 0;
    }
    let id = '';
    for (const byte of bytes.subarray(used, (used += LENGTH))) id += ALPHABET[byte % ALPHABET.length];
    return id;
  };
}
