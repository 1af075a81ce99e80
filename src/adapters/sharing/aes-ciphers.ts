import { fromBase64url, toBase64url } from '@exodus/bytes/base64.js';
import { NotAuthentic, type Bytes, type Cipher, type Ciphers } from '../../app/sharing/ports.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';

const KEY_BYTES = 32;
const NONCE_BYTES = 12;

/** Gzip, then AES-256-GCM with a random nonce. Sealed text is the nonce and the ciphertext, in base64url. */
class AesCipher implements Cipher {
  readonly #secret: string;
  #imported: Promise<CryptoKey> | undefined;

  constructor(secret: string) {
    this.#secret = secret;
  }

  async seal(label: string, content: Bytes | string): Promise<string> {
    const iv = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
    const packed = await through(new CompressionStream('gzip'), content);
    const encrypted = new Uint8Array(await crypto.subtle.encrypt(gcm(iv, label), await this.#key(), packed));
    // Twelve bytes fill sixteen characters exactly, so the two texts can simply be joined.
    return toBase64url(iv) + toBase64url(encrypted);
  }

  async open(label: string, sealed: string): Promise<Bytes> {
    let packed: ArrayBuffer;
    try {
      const bytes = fromBase64url(sealed) as Bytes;
      const [iv, encrypted] = [bytes.subarray(0, NONCE_BYTES), bytes.subarray(NONCE_BYTES)];
      packed = await crypto.subtle.decrypt(gcm(iv, label), await this.#key(), encrypted);
    } catch (cause) {
      throw new NotAuthentic('This has been altered or damaged, or belongs to another shop.', { cause });
    }
    return through(new DecompressionStream('gzip'), new Uint8Array(packed));
  }

  #key(): Promise<CryptoKey> {
    const uses = ['encrypt', 'decrypt'] as const;
    return (this.#imported ??= crypto.subtle.importKey(
      'raw',
      fromBase64url(this.#secret) as Bytes,
      'AES-GCM',
      false,
      uses,
    ));
  }
}

export const aesCiphers: Ciphers = {
  newSecret() {
    refuseWithoutWebCrypto();
    return toBase64url(crypto.getRandomValues(new Uint8Array(KEY_BYTES)));
  },
  withSecret(secret) {
    refuseWithoutWebCrypto();
    return new AesCipher(secret);
  },
};

function refuseWithoutWebCrypto(): void {
  if (!crypto.subtle) throw new NotAllowed('Sharing needs encryption, which browsers allow only on an https address.');
}

function gcm(iv: Bytes, label: string): AesGcmParams {
  return { name: 'AES-GCM', iv, additionalData: new TextEncoder().encode(label) };
}

async function through(transform: GenericTransformStream, content: Bytes | string): Promise<Bytes> {
  return new Uint8Array(await new Response(new Response(content).body!.pipeThrough(transform)).arrayBuffer());
}
