/**
 * Plain data as the part of a link after its `#`: `<kind>.<version>.<length>.<data><checksum>`.
 * The data is JSON, deflated, in base64url. The length says where it ends, so a link can be found again after a mail
 * program has broken it into lines, and the checksum shows whether it is still whole.
 */
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { LinkRefused } from '../../domain/online/link-values.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import { hashText } from '../../domain/shared/hash-text.ts';

const LINK_VERSION = 1;
const LONGEST_DATA = 8000;
const LONGEST_MESSAGE = 100_000;
const CHECKSUM_LENGTH = 8;

/** What mail programs put into a long link: line breaks, quoting marks, soft breaks and invisible characters. */
const WRAPPING = /[\s>|=\p{Cf}]|%0[AD]|%20|&gt;|<w?br\s*\/?>/giu;

export interface LinkKind {
  readonly name: 'order' | 'reply';
  /** What a sentence calls it. */
  readonly noun: string;
}

const checksumOf = (data: string): string => hashText(data).toString(16).padStart(CHECKSUM_LENGTH, '0');

export function writeFragment({ name, noun }: LinkKind, value: unknown): string {
  const bytes = deflateSync(strToU8(JSON.stringify(value)), { level: 9 });
  const data = btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (data.length > LONGEST_DATA) {
    throw new LinkRefused('too-long', `This ${noun} is too long for a link. Divide it into two orders.`);
  }
  return `#${name}.${LINK_VERSION}.${data.length}.${data}${checksumOf(data)}`;
}

export const holdsLink = (kind: LinkKind, text: string): boolean => linksIn(kind, text).length > 0;

/** Finds the link in a message, and hands its data to `build`, which checks it. */
export function readFragment<Value>(kind: LinkKind, message: unknown, build: (data: never) => Value): Value {
  const data = dataIn(kind, typeof message === 'string' ? message : '');
  try {
    const bytes = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
    return build(JSON.parse(strFromU8(inflateSync(bytes))) as never);
  } catch (error) {
    const cause = error instanceof ShopError ? ` ${error.message}` : '';
    throw new LinkRefused('damaged', `This ${kind.noun} has been altered, and cannot be read.${cause}`);
  }
}

/** A message may quote its link twice, and one whole copy is enough. */
function dataIn(kind: LinkKind, message: string): string {
  const { noun } = kind;
  if (message.length > LONGEST_MESSAGE) {
    throw new LinkRefused(
      'too-long',
      `This text has more than ${LONGEST_MESSAGE.toLocaleString('en')} characters. Copy only the link.`,
    );
  }
  const readings = linksIn(kind, message).map((link) => readData(kind, link));
  const [data, other] = new Set(readings.filter((reading) => typeof reading === 'string'));
  if (other) throw new LinkRefused('several', `This text holds more than one ${noun}. Copy one at a time.`);
  if (data) return data;
  throw (
    readings[0] ??
    new LinkRefused(
      'missing',
      `There is no ${noun} here. It is a link with “#${kind.name}.” in it: copy the whole of it.`,
    )
  );
}

function linksIn({ name }: LinkKind, message: string): string[] {
  const links = message.replace(WRAPPING, '').matchAll(new RegExp(`(?:#|%23)${name}\\.([\\w.-]*)`, 'g'));
  return Array.from(links, ([, rest]) => rest!);
}

function readData({ noun }: LinkKind, link: string): string | LinkRefused {
  const [version = '', length = '', rest] = link.split('.');
  const again = 'Ask for it to be sent again.';
  if (/^\d+$/.test(version) && Number(version) > LINK_VERSION) {
    return new LinkRefused(
      'newer',
      `This ${noun} was made by a newer release. Reload this page to update it, and try again.`,
    );
  }
  const damaged = new LinkRefused(
    'damaged',
    `This ${noun} is damaged: a part of its link is missing or changed. ${again}`,
  );
  const cutShort = new LinkRefused('cut-short', `This ${noun} is cut short: the end of its link is missing. ${again}`);
  if (rest === undefined) return cutShort;
  if (version !== String(LINK_VERSION) || !/^\d+$/.test(length)) return damaged;
  const size = Number(length);
  if (size > LONGEST_DATA) {
    return new LinkRefused(
      'too-long',
      `This ${noun} is longer than the ${LONGEST_DATA.toLocaleString('en')} characters that a link may hold.`,
    );
  }
  if (rest.length < size + CHECKSUM_LENGTH) return cutShort;
  const data = rest.slice(0, size);
  return rest.startsWith(checksumOf(data), size) ? data : damaged;
}
