// The shape of a learner's work, from which its types and the checks on a saved copy are both made.
import * as v from 'valibot';

/** The editor holds `\n` alone. Given other line ends, it would report a change that the learner never made. */
export const withUnixLineEnds = (code: string): string => code.replace(/\r\n?/g, '\n');

export const count = v.pipe(v.number(), v.integer(), v.minValue(0));
export const code = v.pipe(v.string(), v.transform(withUnixLineEnds));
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

export const work = v.object({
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

export type LessonWork = v.InferOutput<typeof lessonWork>;
export type Slot = v.InferOutput<typeof slot>;
export type Work = v.InferOutput<typeof work>;
export type OtherVersion = Work['otherVersions'][number];
