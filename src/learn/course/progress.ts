import { Observable } from '../../domain/shared/observable.ts';
import { readWork, UnreadableProgress, writeWork } from './progress-format.ts';
import type { LessonWork, Slot, Work } from './work-schema.ts';
import { codeIn, lessonIn, NO_WORK, withCode, withEntry, withLesson } from './work.ts';

const KEY = 'vitrine:course';
const draftSlot = (link: string | undefined): Slot => (link ? { kind: 'link', link } : { kind: 'playground' });

type KeyValueStorage = Pick<Storage, 'getItem' | 'setItem'>;

/** A learner's code and answers. Every change is saved at once; if it cannot be, it is kept in memory and `trouble` says why. */
export class Progress extends Observable {
  readonly #storage: () => KeyValueStorage;
  #work = NO_WORK;
  #trouble: string | undefined;

  /** `storage` is a function because merely naming `localStorage` throws where storage is forbidden. */
  constructor(storage: () => KeyValueStorage) {
    super();
    this.#storage = storage;
    this.refresh();
  }

  get work(): Work {
    return this.#work;
  }

  /** Why changes are not being saved, if they are not. */
  get trouble(): string | undefined {
    return this.#trouble;
  }

  lesson(id: string): LessonWork {
    return lessonIn(this.#work, id);
  }

  showHints(id: string, hintsShown: number): void {
    this.update((work) => withLesson(work, id, { hintsShown }));
  }

  /** No `choice` forgets the prediction, so that the question is asked again. */
  predict(id: string, question: string, choice: number | undefined): void {
    this.update((work) =>
      withLesson(work, id, { predictions: withEntry(lessonIn(work, id).predictions, question, choice) }),
    );
  }

  /** No `code` goes back to the starter. */
  saveAnswer(id: string, code: string | undefined): void {
    this.update((work) => withCode(work, { kind: 'lesson', id }, code));
  }

  /** A run of code that has been edited since says nothing about the exercise. */
  recordRun(id: string, source: string, solved: boolean): void {
    this.update((work) => (lessonIn(work, id).code === source ? withLesson(work, id, { solved }) : work));
  }

  /** The learner's changes to the code of a link or, with no link, their own playground. */
  draft(link: string | undefined): string | undefined {
    return codeIn(this.#work, draftSlot(link));
  }

  saveDraft(link: string | undefined, code: string | undefined): void {
    this.update((work) => withCode(work, draftSlot(link), code));
  }

  /** `change` is given the latest work, which another tab may have saved. */
  update(change: (work: Work) => Work): void {
    this.refresh();
    this.#work = change(this.#work);
    if (this.#canOverwrite()) this.#save();
    this.changed();
  }

  /** The learner has asked to start again, so this may overwrite even saved work that could not be read. */
  replace(work: Work): void {
    this.#work = work;
    this.#save();
    this.changed();
  }

  /** Takes in what another tab has saved, unless this one holds changes that it could not save. */
  refresh(): void {
    if (this.#trouble) return;
    this.#attempt(() => (this.#work = this.#stored()));
    this.changed();
  }

  #stored(): Work {
    const text = this.#storage().getItem(KEY);
    return text === null ? NO_WORK : readWork(text);
  }

  #canOverwrite(): boolean {
    return this.#attempt(() => this.#stored());
  }

  #save(): void {
    this.#attempt(() => this.#storage().setItem(KEY, writeWork(this.#work)));
  }

  #attempt(useStorage: () => unknown): boolean {
    try {
      useStorage();
      this.#trouble = undefined;
    } catch (error) {
      this.#trouble =
        error instanceof UnreadableProgress ? error.message : 'This browser’s storage is full or blocked.';
    }
    return !this.#trouble;
  }
}
