// What a teacher takes from a class's marks.
import type { CsvCell } from '../../app/transfer/catalog-files.ts';
import type { LessonSummary } from '../course/lesson.ts';
import type { HandIn } from './hand-in.ts';
import { packHandout, type Handout } from './handout.ts';

export interface FailedCheck {
  lesson: LessonSummary;
  title: string;
  failedBy: HandIn[];
  /** How many answers got as far as this check. */
  triedBy: number;
}

/** The most failed first. */
export function failedChecks(handIns: readonly HandIn[], lessons: readonly LessonSummary[]): FailedCheck[] {
  return lessons
    .flatMap((lesson) => tallyChecks(handIns, lesson))
    .filter(({ failedBy }) => failedBy.length > 0)
    .sort((one, other) => other.failedBy.length - one.failedBy.length);
}

function tallyChecks(handIns: readonly HandIn[], lesson: LessonSummary): FailedCheck[] {
  const tallies = new Map<string, FailedCheck>();
  for (const handIn of handIns) {
    const results = handIn.answerTo(lesson.id)?.mark?.checks ?? [];
    for (const title of new Set(results.map((result) => result.title))) {
      const tally = tallies.get(title) ?? { lesson, title, failedBy: [], triedBy: 0 };
      tallies.set(title, tally);
      tally.triedBy += 1;
      if (results.some((result) => result.title === title && !result.passed)) tally.failedBy.push(handIn);
    }
  }
  return [...tallies.values()];
}

/** The hand-outs that the files answer, the commonest first. A file that names none is taken to answer `otherwise`. */
export function handoutsAnswered(handIns: readonly HandIn[], otherwise: Handout): Handout[] {
  const named = handIns.filter(({ problem }) => !problem).map(({ handout }) => handout ?? otherwise);
  const keys = named.map(packHandout);
  const countOf = (handout: Handout): number => keys.filter((key) => key === keys[named.indexOf(handout)]).length;
  return named
    .filter((_, index) => keys.indexOf(keys[index] ?? '') === index)
    .sort((one, other) => countOf(other) - countOf(one));
}

/** What a teacher should know before trusting a row. */
export function notesOn(handIn: HandIn, all: readonly HandIn[], lessons: readonly LessonSummary[]): string[] {
  if (handIn.problem) return [handIn.problem];
  const claimed = lessons.filter(({ id }) => handIn.answerTo(id)?.isWronglyClaimed).map(({ label }) => label);
  const hasNamesake = all.some((other) => other !== handIn && other.name === handIn.name);
  return [
    ...(claimed.length > 0
      ? [`Says solved, but does not pass: ${claimed.length === 1 ? 'lesson' : 'lessons'} ${claimed.join(', ')}.`]
      : []),
    ...(hasNamesake ? [`Another file has this name. This one is ${handIn.fileName}.`] : []),
  ];
}

/** A verdict is in words, because a spreadsheet would take 3/5 for a date. */
export function tableOfMarks(handIns: readonly HandIn[], lessons: readonly LessonSummary[]): [string[], CsvCell[][]] {
  const ids = lessons.map(({ id }) => id);
  const headers = [
    'Name',
    'File',
    'Solved',
    'Out of',
    ...lessons.map(({ label, title }) => `${label}. ${title}`),
    'Notes',
  ];
  const rows = handIns.map((handIn) => [
    { code: handIn.name },
    { code: handIn.fileName },
    handIn.problem ? undefined : handIn.solvedOf(ids),
    ids.length,
    ...ids.map((id) => (handIn.problem ? undefined : (handIn.answerTo(id)?.verdict ?? 'No answer'))),
    notesOn(handIn, handIns, lessons).join(' '),
  ]);
  return [headers, rows];
}
