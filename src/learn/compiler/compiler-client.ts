import contents from 'virtual:course';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { CourseUnavailable, fetchCourseFile } from '../../ui/offline/course-file.ts';
import type { Compiler } from './compiler.ts';

/** Reaches the `Compiler` in its worker, which starts with the first question. It reads code and never runs any. */
export class CompilerClient {
  #worker: Promise<Worker> | undefined;
  readonly #waiting = new Set<(error: Error) => void>();

  ask<Method extends keyof Compiler>(
    method: Method,
    ...args: Parameters<Compiler[Method]>
  ): Promise<ReturnType<Compiler[Method]>> {
    return new Promise((resolve, reject) => {
      const { port1: answers, port2 } = new MessageChannel();
      this.#waiting.add(reject);
      answers.onmessage = ({ data }) => {
        this.#waiting.delete(reject);
        answers.close();
        if ('error' in data) reject(new Error(data.error));
        else resolve(data.value);
      };
      this.#worker ??= this.#start();
      this.#worker.then((worker) => worker.postMessage({ method, args }, [port2])).catch(() => this.#giveUp());
    });
  }

  /** Frees the compiler's memory, and refuses the questions that are waiting. The next question starts it again. */
  close(reason: Error = new NotAllowed('TypeScript was stopped before it answered.')): void {
    this.#worker?.then((worker) => worker.terminate()).catch(() => {});
    this.#worker = undefined;
    for (const reject of this.#waiting) reject(reason);
    this.#waiting.clear();
  }

  async #start(): Promise<Worker> {
    const files = await (await fetchCourseFile(contents.paths.types)).json();
    const worker = new Worker(contents.paths.compiler);
    worker.onerror = (event) => {
      event.preventDefault();
      this.#giveUp();
    };
    worker.postMessage(files);
    return worker;
  }

  #giveUp(): void {
    this.close(new CourseUnavailable());
  }
}
