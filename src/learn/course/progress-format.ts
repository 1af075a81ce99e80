import * as v from 'valibot';
import { ShopError } from '../../domain/shared/errors.ts';
import { withUnixLineEnds } from './line-ends.ts';
import { withLessonsSplit } from './split-lessons.ts';
import { NO_WORK } from './work.ts';

const FORMAT = 'vitrine-course';
const VERSION = 2;
const MAX_FILE_BYTES = 5_000_000;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const code = v.pipe(v.string(), v.transform(withUnixLineEnds));
const lessonId = v.pipe(v.string(), v.regex(/^\d+[b-z]?$/));

const lessonWork = v.object({
  code: v.optional(code),
  /** The option chosen for each question. */
  predictions: v.record(v.string(), count),
  hintsShown: count,
  /** This very code passed when it was last run. */
  solved: v.boolean(),
});

/** A place where code is saved. */
const slot = v.variant('kind', [
  v.object({ kind: v.literal('lesson'), id: lessonId }),
  v.object({ kind: v.literal('playground') }),
  v.object({ kind: v.literal('link'), link: v.string() }),
]);

const work = v.object({
  /** The name under which the work is handed in. */
  name: v.optional(v.string()),
  lessons: v.record(lessonId, lessonWork),
  playground: v.optional(code),
  /** Changes to the code of shared links and playground examples, by link. */
  drafts: v.record(v.string(), code),
  /** Imported code whose slot already held other code. */
  otherVersions: v.array(v.object({ slot, code })),
  /** The hand-outs that were opened, newest first, each as its link carries it. */
  handouts: v.array(v.string()),
});

/** Version 1 had one slot for all links. */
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

export type LessonWork = v.InferOutput<typeof lessonWork>;
export type Slot = v.InferOutput<typeof slot>;
export type Work = v.InferOutput<typeof work>;
export type OtherVersion = Work['otherVersions'][number];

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
