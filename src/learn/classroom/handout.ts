import * as v from 'valibot';
import { InvalidValue } from '../../domain/shared/errors.ts';
import { DamagedLink, pack, unpack } from '../course/packed-text.ts';
import type { Work } from '../course/work-schema.ts';
import { NO_WORK } from '../course/work.ts';

const VERSION = 1;
export const LONGEST_TITLE = 80;
export const LONGEST_NAME = 80;

/** The lessons that a teacher has set. */
export interface Handout {
  title: string;
  /** Ids, in the course's order. */
  lessons: string[];
}

const envelope = v.pipe(v.string(), v.parseJson(), v.looseObject({ version: v.number() }));
const handoutShape = v.object({
  title: v.pipe(v.string(), v.nonEmpty(), v.maxLength(LONGEST_TITLE)),
  lessons: v.pipe(v.array(v.string()), v.nonEmpty()),
});

export function packHandout({ title, lessons }: Handout): string {
  if (!title.trim() || title.length > LONGEST_TITLE) {
    throw new InvalidValue('title', `Give the hand-out a title of up to ${LONGEST_TITLE} characters.`);
  }
  if (lessons.length === 0) throw new InvalidValue('lessons', 'Tick at least one lesson.');
  return pack(JSON.stringify({ version: VERSION, title: title.trim(), lessons }));
}

export function unpackHandout(packed: string): Handout {
  const link = v.safeParse(envelope, unpack(packed));
  if (link.success && link.output.version > VERSION) {
    throw new InvalidValue('link', 'This link was made by a newer Vitrine. Update the app to open it.');
  }
  const handout = v.safeParse(handoutShape, link.output);
  if (!handout.success || !handout.output.title.trim()) throw new DamagedLink();
  return handout.output;
}

export const handoutAddress = (handout: Handout): string => `#/learn/handout?set=${packHandout(handout)}`;

/** A file may have been edited, so a hand-out that cannot be read is passed over. */
export function readableHandouts(packed: readonly string[]): Handout[] {
  return packed.flatMap((one) => {
    try {
      return [unpackHandout(one)];
    } catch {
      return [];
    }
  });
}

/** What a learner hands in: their name and their work on these lessons, and nothing else of theirs. */
export function handInOf(work: Work, handout: Handout, typedName: string): Work {
  const name = typedName.trim();
  if (!name || name.length > LONGEST_NAME) {
    throw new InvalidValue('name', `Type your name, in up to ${LONGEST_NAME} characters.`);
  }
  const lessons = Object.fromEntries(Object.entries(work.lessons).filter(([id]) => handout.lessons.includes(id)));
  return { ...NO_WORK, name, lessons, handouts: [packHandout(handout)] };
}
