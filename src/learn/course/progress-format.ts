import * as v from 'valibot';
import { ShopError } from '../../domain/shared/errors.ts';

const FORMAT = 'vitrine-course';
const VERSION = 1;
const MAX_FILE_BYTES = 5_000_000;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

const lessonWork = v.object({
  code: v.optional(v.string()),
  /** The option first chosen for each question. */
  predictions: v.record(v.string(), count),
  hintsShown: count,
  solved: v.boolean(),
});

const work = v.object({
  lessons: v.record(v.pipe(v.string(), v.digits()), lessonWork),
  playground: v.optional(v.string()),
  /** Changes to the code of the last shared link that was edited, kept apart from the learner's own playground. */
  shared: v.optional(v.object({ link: v.string(), code: v.string() })),
});

const envelope = v.looseObject({ format: v.literal(FORMAT), version: count });

export type LessonWork = v.InferOutput<typeof lessonWork>;
export type Work = v.InferOutput<typeof work>;

export class UnreadableProgress extends ShopError {
  override name = 'UnreadableProgress';
}

/** The same text is kept in the browser and exported as a file. */
export function writeWork(saved: Work): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, ...saved }, undefined, 2);
}

export function readWork(text: string): Work {
  const file = v.safeParse(v.pipe(v.string(), v.parseJson(), envelope), text);
  if (!file.success) throw new UnreadableProgress('This is not a whole file of Vitrine course progress.');
  if (file.output.version > VERSION) {
    throw new UnreadableProgress('This progress was saved by a newer Vitrine. Update the app to open it.');
  }
  const saved = v.safeParse(work, file.output);
  if (!saved.success) throw new UnreadableProgress(`This progress is damaged at ${v.getDotPath(saved.issues[0])}.`);
  return saved.output;
}

export async function readWorkFile(file: Blob): Promise<Work> {
  if (file.size > MAX_FILE_BYTES) throw new UnreadableProgress('A file of course progress is at most 5 MB.');
  return readWork(await file.text());
}
