import { Observable } from '../../domain/shared/observable.ts';
import { readWork, UnreadableProgress, writeWork, type LessonWork, type Work } from './progress-format.ts';

const KEY = 'vitrine:course';
export const NO_WORK: Work = { lessons: {} };
const UNTOUCHED: LessonWork = { predictions: {}, hintsShown: 0, solved: false };

type Shelf = Pick<Storage, 'getItem' | 'setItem'>;

/** A learner's code and answers. Every change is saved at once; if it cannot be, it is kept in memory and says so. */
export class Progress extends Observable {
  readonly #shelf: () => Shelf;
  #work = NO_WORK;
  #trouble: string | undefined;

  /** `shelf` is a function because merely naming `localStorage` throws where storage is forbidden. */
  constructor(shelf: () => Shelf) {
    super();
    this.#shelf = shelf;
    this.refresh();
  }

  get work(): Work {
    return this.#work;
  }

  /** Why changes are not being saved, if they are not. */
  get trouble(): string | undefined {
    return this.#trouble;
  }

  lesson(number: number): LessonWork {
    return this.#work.lessons[number] ?? UNTOUCHED;
  }

  updateLesson(number: number, changes: Partial<LessonWork>): void {
    this.refresh();
    this.update({ lessons: { ...this.#work.lessons, [number]: { ...this.lesson(number), ...changes } } });
  }

  update(changes: Partial<Work>): void {
    this.refresh();
    this.#work = { ...this.#work, ...changes };
    if (this.#canOverwrite()) this.#save();
    this.changed();
  }

  /** Importing and starting again are asked for by name, so they may overwrite even what could not be read. */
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
    const text = this.#shelf().getItem(KEY);
    return text === null ? NO_WORK : readWork(text);
  }

  #canOverwrite(): boolean {
    return this.#attempt(() => this.#stored());
  }

  #save(): void {
    this.#attempt(() => this.#shelf().setItem(KEY, writeWork(this.#work)));
  }

  #attempt(useShelf: () => unknown): boolean {
    try {
      useShelf();
      this.#trouble = undefined;
    } catch (error) {
      this.#trouble =
        error instanceof UnreadableProgress ? error.message : 'This browser’s storage is full or blocked.';
    }
    return !this.#trouble;
  }
}
