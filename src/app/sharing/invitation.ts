import { InvalidValue } from '../../domain/shared/errors.ts';
import { hashText } from '../../domain/shared/hash-text.ts';
import type { StoredPin } from '../pin.ts';
import { jsonOf } from './ports.ts';
import type { Device, Membership } from './records.ts';
import { readServerAccess } from './server-access.ts';

const VERSION = 1;
const LONGEST_LINK = 4000;

/** Everything after the `#` stays in the browser, so no host ever sees the key. */
const ROUTE = '#/manage/devices?invitation=';

/** Admits one device. */
export interface Invitation extends Membership {
  readonly shopName: string;
  readonly device: Pick<Device, 'id' | 'name' | 'letter' | 'isForHelper'>;
  /** So that a helper's phone is locked from its first moment, whatever it has yet to hear. */
  readonly pin?: Pick<StoredPin, 'salt' | 'hash'>;
}

/** The link ends in `<version>.<JSON in base64url>.<checksum>`. */
export function writeInvitation(appUrl: string, invitation: Invitation): string {
  const binary = String.fromCharCode(...new TextEncoder().encode(JSON.stringify(invitation)));
  const body = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${appUrl}${ROUTE}${VERSION}.${body}.${checksumOf(body)}`;
}

/** Takes the link, or a whole message that holds it. */
export function readInvitation(text: unknown): Invitation {
  if (typeof text !== 'string' || !text.trim()) throw refusal('Paste the invitation, or scan its code.');
  if (text.length > LONGEST_LINK) throw refusal('That is too long to be an invitation. Paste only the link.');
  const [, version, body = '', checksum] = /invitation=(\d+)\.?([\w-]*)\.?([0-9a-z]{0,7})/.exec(text) ?? [];
  if (!version) throw refusal('That is not an invitation. Get one from Manage → Devices on the shop’s main device.');
  if (Number(version) > VERSION) throw refusal('This invitation is from a newer release of Vitrine. Reload to update.');
  const invitation = Number(version) === VERSION && checksum === checksumOf(body) ? parsed(body) : undefined;
  if (!invitation) throw refusal('This invitation is cut short or damaged. Copy all of it, or scan its code.');
  return invitation;
}

export const refusal = (message: string): InvalidValue => new InvalidValue('invitation', message);

const checksumOf = (body: string): string => hashText(body).toString(36).padStart(7, '0');

function parsed(body: string): Invitation | undefined {
  try {
    const binary = atob(body.replaceAll('-', '+').replaceAll('_', '/'));
    const invitation = jsonOf<Invitation>(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
    const { shopId, proof, shopName, key, device, server, pin } = invitation;
    const isWhole =
      [shopId, proof, key.id, key.secret, device.id].every((id) => typeof id === 'string' && /^[\w-]+$/.test(id)) &&
      [shopName, device.name, ...(pin ? [pin.salt, pin.hash] : [])].every((text) => typeof text === 'string') &&
      /^[A-Z]{0,3}$/.test(device.letter) &&
      Number.isSafeInteger(key.generation);
    return isWhole ? { ...invitation, server: server && readServerAccess(server) } : undefined;
  } catch {
    return undefined;
  }
}
