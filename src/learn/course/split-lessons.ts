import type { LessonWork, Work } from './work-schema.ts';
import { lessonIn, withLesson } from './work.ts';

/** Where the questions of version 1 are now, as `[lesson, question]`. The rest are where they were. */
const MOVED_QUESTIONS: Record<string, Record<string, [string, string]>> = {
  1: { 'predict-2': ['1b', 'predict-1'], 'predict-3': ['1', 'predict-2'] },
  16: { 'predict-2': ['16b', 'predict-1'] },
};

/** These exercises were cut in two, and an answer to the whole is an answer to each half. */
const SECOND_HALVES: Record<string, string> = { 15: '15b', 16: '16b' };

/** Version 1 knew lessons 1, 15 and 16 before they had parts. This puts its answers where they now belong. */
export function withLessonsSplit(old: Work): Work {
  return Object.entries(old.lessons).reduce(withLessonSplit, { ...old, lessons: {} });
}

function withLessonSplit(before: Work, [id, { predictions, ...exercise }]: [string, LessonWork]): Work {
  let work = withLesson(before, id, exercise);
  const secondHalf = SECOND_HALVES[id];
  if (secondHalf && exercise.code !== undefined) work = withLesson(work, secondHalf, { ...exercise, hintsShown: 0 });
  for (const [asked, choice] of Object.entries(predictions)) {
    const [lesson, question] = MOVED_QUESTIONS[id]?.[asked] ?? [id, asked];
    work = withLesson(work, lesson, { predictions: { ...lessonIn(work, lesson).predictions, [question]: choice } });
  }
  return work;
}
