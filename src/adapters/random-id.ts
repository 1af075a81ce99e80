/** Crockford's alphabet: no I, L, O or U, so an id can be read aloud or copied from a receipt. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const LENGTH = 14;

/** 70 random bits. `crypto.randomUUID` is missing on plain http; `getRandomValues` is everywhere. */
export function randomIds(): () => string {
  // An import needs an id for every product, so letters are drawn many at a time and each id is cut from them.
  let letters = '';
  return () => {
    if (!letters) {
      const bytes = crypto.getRandomValues(new Uint8Array(LENGTH * 256));
      letters = new TextDecoder().decode(bytes.map((byte) => ALPHABET.charCodeAt(byte % ALPHABET.length)));
    }
    const id = letters.slice(0, LENGTH);
    letters = letters.slice(LENGTH);
    return id;
  };
}
