import { InvalidValue } from '../../domain/shared/errors.ts';
import { href } from '../../ui/routing/route.ts';
import type { Section } from './lesson.ts';
import { MAX_PACKED_BYTES, pack, unpack } from './packed-text.ts';
import { withUnixLineEnds } from './work-schema.ts';

/** The code travels after the `#`, so no server ever sees it. */
export function linkToCode(source: string): string {
  if (new Blob([source]).size > MAX_PACKED_BYTES)
    throw new InvalidValue('code', 'A link can hold at most 50 kB of code.');
  return `#/learn/playground?code=${pack(source)}`;
}

/** Reads the `code` of such a link. */
export const codeFromLink = (code: string): string => withUnixLineEnds(unpack(code));

/**
 * The place in the course that a pasted link leads to, whichever copy of the app it was made in. Mail programs break
 * long links across lines and put brackets round them.
 */
export function routeOfPasted(text: string): string {
  const [route] = /#\/learn[\w/?=&.%-]*/.exec(text.replace(/\s+/g, '')) ?? [];
  if (!route) throw new InvalidValue('link', 'This is not a link to the course. It should have #/learn in it.');
  return route.replace(/\.$/, '');
}

export const sectionAddress = (lesson: string, section: Section['kind']): string =>
  href(['learn', lesson], { section });
