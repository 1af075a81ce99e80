import * as v from 'valibot';
import { ShopError } from '../../domain/shared/errors.ts';
import { withLessonsSplit } from './split-lessons.ts';
import { code, count, work, type Work } from './work-schema.ts';
import { NO_WORK } from './work.ts';

const FORMAT = 'vitrine-course';
const VERSION = 2;
const MAX_FILE_BYTES = 5_000_000;

/** Version 1 kept the changes to only one shared link, under `shared`. */
const workOfVersion1 = v.pipe(
  v.object({
    ...v.pick(work, ['lessons', 'playground']).entries,
    shared: v.optional(v.object({ link: v.string(), code })),
  }),
  v.transform(({ shared, ...rest }): Work => {
    return withLessonsSplit({ ...NO_WORK, ...rest, drafts: shared ? { [shared.link]: shared.code } : {} });
  }),
);

const envelope = v.looseObject({ format: v.literal(FORMAT), version: count });

export class UnreadableProgress extends ShopError {
  override name = 'UnreadableProgress';
}

/** The same text is kept in the browser, exported and handed in. */
export function writeWork(saved: Work): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, ...saved }, undefined, 2);
}

export function readWork(text: string): Work {
  const file = v.safeParse(v.pipe(v.string(), v.parseJson(), envelope), text);
  if (!file.success) throw new UnreadableProgress('This is not a whole file of Vitrine course progress.');
  if (file.output.version > VERSION) {
    throw new UnreadableProgress('This progress was saved by a newer Vitrine. Update the app to open it.');
  }
  const saved = v.safeParse(file.output.version === 1 ? workOfVersion1 : work, file.output);
  if (!saved.success) throw new UnreadableProgress(`This progress is damaged at ${v.getDotPath(saved.issues[0])}.`);
  return saved.output;
}

export async function readWorkFile(file: Blob): Promise<Work> {
  if (file.size > MAX_FILE_BYTES) throw new UnreadableProgress('A file of course progress is at most 5 MB.');
  return readWork(await file.text());
}
