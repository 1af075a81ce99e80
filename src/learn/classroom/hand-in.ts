import { explain } from '../../ui/components/explain.ts';
import { readWorkFile, writeWork } from '../course/progress-format.ts';
import type { Work } from '../course/work-schema.ts';
import { NO_WORK } from '../course/work.ts';
import { Answer } from './answer.svelte.ts';
import { LONGEST_NAME, readableHandouts, type Handout } from './handout.ts';

/** One file that a teacher was given: a row of the grid. A file that cannot be read is a row with a `problem`. */
export class HandIn {
  readonly name: string;
  readonly handout: Handout | undefined;
  readonly #answers = new Map<string, Answer>();
  readonly #contents: string;

  constructor(
    readonly fileName: string,
    work: Work,
    readonly problem?: string,
  ) {
    this.name = (work.name?.trim() || fileName.replace(/\.\w+$/, '')).slice(0, LONGEST_NAME);
    this.handout = readableHandouts(work.handouts.slice(0, 1))[0];
    this.#contents = problem ?? writeWork(work);
    for (const [id, { code, solved }] of Object.entries(work.lessons)) {
      if (code !== undefined) this.#answers.set(id, new Answer(code, solved));
    }
  }

  static async read(file: File): Promise<HandIn> {
    try {
      return new HandIn(file.name, await readWorkFile(file));
    } catch (error) {
      return new HandIn(file.name, NO_WORK, explain(error));
    }
  }

  answerTo(lesson: string): Answer | undefined {
    return this.#answers.get(lesson);
  }

  solvedOf(lessons: readonly string[]): number {
    return lessons.filter((id) => this.answerTo(id)?.isSolved).length;
  }

  isCopyOf(other: HandIn): boolean {
    return this.name === other.name && this.#contents === other.#contents;
  }
}
