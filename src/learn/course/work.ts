// A learner's `Work` is a value: each function here returns a new one.
import type { LessonWork, OtherVersion, Slot, Work } from './work-schema.ts';

export const NO_WORK: Work = { lessons: {}, drafts: {}, otherVersions: [], handouts: [] };
const UNTOUCHED: LessonWork = { predictions: {}, hintsShown: 0, solved: false };

export const lessonIn = (work: Work, id: string): LessonWork => work.lessons[id] ?? UNTOUCHED;

export function withLesson(work: Work, id: string, changes: Partial<LessonWork>): Work {
  return { ...work, lessons: { ...work.lessons, [id]: { ...lessonIn(work, id), ...changes } } };
}

export function codeIn(work: Work, slot: Slot): string | undefined {
  if (slot.kind === 'lesson') return lessonIn(work, slot.id).code;
  return slot.kind === 'link' ? work.drafts[slot.link] : work.playground;
}

/** No `code` empties the slot. An exercise whose code changes is not solved until it has been run again. */
export function withCode(work: Work, slot: Slot, code: string | undefined): Work {
  if (code === codeIn(work, slot)) return work;
  if (slot.kind === 'lesson') return withLesson(work, slot.id, { code, solved: false });
  if (slot.kind === 'playground') return { ...work, playground: code };
  return { ...work, drafts: withEntry(work.drafts, slot.link, code) };
}

/** No `value` removes the entry. */
export function withEntry<Value>(
  record: Record<string, Value>,
  key: string,
  value: Value | undefined,
): Record<string, Value> {
  const others = Object.fromEntries(Object.entries(record).filter(([other]) => other !== key));
  return value === undefined ? others : { ...others, [key]: value };
}

/** Adds `imported` to `own`, and replaces nothing. Where both have code in one slot, the import's becomes another version. */
export function merged(own: Work, imported: Work): Work {
  let work = [...codeOf(imported), ...imported.otherVersions].reduce(withAddedCode, own);
  for (const [id, theirs] of Object.entries(imported.lessons)) {
    const mine = lessonIn(work, id);
    work = withLesson(work, id, {
      predictions: { ...theirs.predictions, ...mine.predictions },
      hintsShown: Math.max(mine.hintsShown, theirs.hintsShown),
      solved: mine.solved || (theirs.solved && theirs.code === mine.code),
    });
  }
  return { ...work, name: own.name ?? imported.name, handouts: [...new Set([...own.handouts, ...imported.handouts])] };
}

/** Puts another version in its slot. The code that was there becomes another version in turn. */
export function swapped(work: Work, version: OtherVersion): Work {
  const displaced = codeIn(work, version.slot);
  const changed = withCode(withoutVersion(work, version), version.slot, version.code);
  return displaced === undefined ? changed : withAddedCode(changed, { slot: version.slot, code: displaced });
}

export function withoutVersion(work: Work, version: OtherVersion): Work {
  return { ...work, otherVersions: work.otherVersions.filter((other) => !isSame(other, version)) };
}

function withAddedCode(work: Work, version: OtherVersion): Work {
  const present = codeIn(work, version.slot);
  if (present === undefined) return withCode(work, version.slot, version.code);
  if (present === version.code || work.otherVersions.some((other) => isSame(other, version))) return work;
  return { ...work, otherVersions: [...work.otherVersions, version] };
}

/** Every piece of code in `work`, with its slot. */
function codeOf(work: Work): OtherVersion[] {
  const slots: Slot[] = [
    ...Object.keys(work.lessons).map((id): Slot => ({ kind: 'lesson', id })),
    { kind: 'playground' },
    ...Object.keys(work.drafts).map((link): Slot => ({ kind: 'link', link })),
  ];
  return slots.flatMap((slot) => {
    const code = codeIn(work, slot);
    return code === undefined ? [] : [{ slot, code }];
  });
}

const isSame = (one: OtherVersion, other: OtherVersion): boolean =>
  one.code === other.code && JSON.stringify(one.slot) === JSON.stringify(other.slot);
