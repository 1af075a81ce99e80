import type { Field } from '../../diagrams/objects/graph-reader.ts';

export const HIDDEN = '••••';

/** Twelve digits or more, however they are spaced. A mistyped card number fails Luhn's check, so that check is not used. */
const LONG_NUMBER = /\p{Nd}(?:[\s._\-‐-―/]{0,3}\p{Nd}){11,}/gu;

/** A time in milliseconds has 13 digits, and is no secret. */
const LARGEST_PLAIN_NUMBER = 4e12;

const ALWAYS_SECRET = /^#?(cv[cv]2?|securityCode|card(Code|Number)|expiry|\w*Pin|pin|password)$/;
const SECRET_ON_A_CARD = /^#?(number|code)$/;

/** Keeps card numbers and codes out of what the X-ray writes down. One is used for a whole trace, then dropped. */
export class Secrets {
  readonly #seen = new Set<unknown>();

  /** Notes which of these neighbouring fields are secret, so that their values are known under any other name too. */
  notice(fields: readonly Field[]): void {
    const secret = fields.filter(({ name }) => ALWAYS_SECRET.test(name));
    if (secret.length > 0) secret.push(...fields.filter(({ name }) => SECRET_ON_A_CARD.test(name)));
    for (const { value } of secret) {
      if (typeof value !== 'string' && typeof value !== 'number') continue;
      const text = String(value);
      this.#seen.add(value).add(text.trim()).add(text.replace(/\D/g, '')).delete('');
    }
  }

  covers(value: unknown): boolean {
    const isNumber = typeof value === 'number' || typeof value === 'bigint';
    if (typeof value === 'string') return this.#seen.has(value.trim());
    return this.#seen.has(value) || (isNumber && value > LARGEST_PLAIN_NUMBER && value !== Infinity);
  }
}

export const hideLongNumbers = (text: string): string => text.replace(LONG_NUMBER, HIDDEN);
