import { InvalidValue } from '../../domain/shared/errors.ts';
import type { Exercise } from '../course/lesson.ts';
import type { Mark, Marker } from '../sandbox/marker.ts';
import type { Answer } from './answer.svelte.ts';
import { HandIn } from './hand-in.ts';

const MOST_FILES = 200;
const LONGEST_ANSWER = 50_000;
const TOO_LONG: Mark = {
  output: [],
  checks: [],
  hasPlugIn: false,
  failure: { message: 'An answer of more than 50,000 characters is not run.' },
  solved: false,
  problems: [],
  isRunnable: false,
};

type Marking = Pick<Marker, 'mark' | 'close'>;

const byName = new Intl.Collator(undefined, { numeric: true });

/** The files of a class, with every answer in them run again. Nothing is saved, and the teacher's own work is untouched. */
export class Gradebook {
  handIns = $state.raw<HandIn[]>([]);
  /** The hand-out that the teacher chose to mark, as its link carries it. */
  chosenHandout = $state<string>();
  readonly #openMarker: () => Marking;
  readonly #exerciseOf: (lesson: string) => Promise<Exercise>;
  readonly #beingMarked = new WeakSet<Answer>();
  #marker: Marking | undefined;
  #markings = 0;

  constructor(openMarker: () => Marking, exerciseOf: (lesson: string) => Promise<Exercise>) {
    this.#openMarker = openMarker;
    this.#exerciseOf = exerciseOf;
  }

  /** A file that is here already is passed over. Two different files under one name are both kept. */
  async add(files: readonly File[]): Promise<void> {
    if (this.handIns.length + files.length > MOST_FILES) {
      throw new InvalidValue('files', `Up to ${MOST_FILES} files can be marked at once. None of these was added.`);
    }
    const read = await Promise.all(files.map((file) => HandIn.read(file)));
    this.handIns = [...this.handIns, ...read]
      .filter((handIn, index, all) => all.findIndex((other) => other.isCopyOf(handIn)) === index)
      .sort((one, other) => byName.compare(one.name, other.name));
  }

  remove(handIn: HandIn): void {
    this.handIns = this.handIns.filter((other) => other !== handIn);
  }

  answersTo(lessons: readonly string[]): Answer[] {
    return this.handIns.flatMap((handIn) => lessons.flatMap((id) => handIn.answerTo(id) ?? []));
  }

  /** Marks whatever has not been marked yet. It rejects only when the course's own files cannot be loaded. */
  async mark(lessons: readonly string[]): Promise<void> {
    const marker = (this.#marker ??= this.#openMarker());
    this.#markings += 1;
    const outcomes = await Promise.allSettled(lessons.map((id) => this.#markLesson(id, marker)));
    // The compiler holds much memory, so it is let go whenever nothing is being marked.
    if (--this.#markings === 0) {
      marker.close();
      this.#marker = undefined;
    }
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (failure) throw failure.reason;
  }

  async #markLesson(id: string, marker: Marking): Promise<void> {
    const { checks } = await this.#exerciseOf(id);
    const waiting = this.answersTo([id]).filter((answer) => !answer.mark && !this.#beingMarked.has(answer));
    await Promise.all(waiting.map((answer) => this.#markAnswer(answer, checks, marker)));
  }

  async #markAnswer(answer: Answer, checks: string, marker: Marking): Promise<void> {
    this.#beingMarked.add(answer);
    try {
      answer.mark = answer.code.length > LONGEST_ANSWER ? TOO_LONG : await marker.mark(answer.code, checks);
    } finally {
      this.#beingMarked.delete(answer);
    }
  }
}
