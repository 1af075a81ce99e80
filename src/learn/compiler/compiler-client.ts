import { wrap, type Remote } from 'comlink';
import contents from 'virtual:course';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { CourseUnavailable, fetchCourseFile } from '../../ui/offline/course-file.ts';
import type { Compiler } from './compiler.ts';

/** Reaches the `Compiler` in its worker, which starts with the first question. It reads code and never runs any. */
export class CompilerClient {
  #worker: Worker | undefined;
  #compiler: Promise<Remote<Compiler>> | undefined;
  readonly #waiting = new Set<(error: Error) => void>();

  /** Comlink never answers for a worker that has ended, so each question is noted for `close` to refuse. */
  ask<Answer>(question: (compiler: Remote<Compiler>) => Promise<Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      (this.#compiler ??= this.#start())
        .then(question)
        .then(resolve, reject)
        .finally(() => this.#waiting.delete(reject));
    });
  }

  /** Frees the compiler's memory, and refuses the questions that are waiting. The next question starts it again. */
  close(reason: Error = new NotAllowed('TypeScript was stopped before it answered.')): void {
    this.#worker?.terminate();
    this.#worker = this.#compiler = undefined;
    for (const reject of this.#waiting) reject(reason);
    this.#waiting.clear();
  }

  async #start(): Promise<Remote<Compiler>> {
    const worker = (this.#worker = new Worker(contents.paths.compiler));
    const giveUp = (): void => {
      if (this.#worker === worker) this.close(new CourseUnavailable());
    };
    worker.onerror = (event) => {
      event.preventDefault();
      giveUp();
    };
    try {
      const RemoteCompiler = wrap<typeof Compiler>(worker);
      return await new RemoteCompiler(await (await fetchCourseFile(contents.paths.types)).json());
    } catch (error) {
      giveUp();
      throw error;
    }
  }
}
