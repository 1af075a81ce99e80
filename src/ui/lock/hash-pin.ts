import { scryptAsync } from '@noble/hashes/scrypt.js';
import { bytesToHex } from '@noble/hashes/utils.js';

/** Stored hashes were made with these costs, so they never change. */
const COSTS = { N: 2 ** 15, r: 8, p: 1, dkLen: 32 };

/** In JavaScript, because a page on plain http has no `crypto.subtle`. */
export async function hashPin(pin: string, salt: string): Promise<string> {
  return bytesToHex(await scryptAsync(pin, salt, COSTS));
}
