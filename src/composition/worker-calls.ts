import { expose, wrap, type Remote } from 'comlink';
import { InvalidValue, ShopError } from '../domain/shared/errors.ts';

/** An error loses its class on the way from a worker, so it travels as this and is made again with its name. */
interface Failure {
  readonly name: string;
  readonly message: string;
  readonly isRefusal: boolean;
  /** Of an `InvalidValue`, so that a form can still show it beside its input. */
  readonly field?: string;
}

function errorFrom({ name, message, isRefusal, field }: Failure): Error {
  if (!isRefusal) return Object.assign(new Error(message), { name });
  return Object.assign(field === undefined ? new ShopError(message) : new InvalidValue(field, message), { name });
}

type Jobs = Record<string, (...input: never[]) => Promise<unknown>>;

/** In a worker's entry file: lets the page call these functions. */
export function offerToPage(jobs: Jobs): void {
  const sendFailure = (error: unknown): never => {
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    const field = error instanceof InvalidValue ? error.field : undefined;
    throw { name, message, field, isRefusal: error instanceof ShopError } satisfies Failure;
  };
  const guarded = Object.entries(jobs).map(([name, job]) => [
    name,
    (...input: never[]) => job(...input).catch(sendFailure),
  ]);
  expose(Object.fromEntries(guarded));
}

/** The page's side of a worker. A call ends with the job's result, the job's error, or the worker's end. */
export class WorkerCalls<Offered> {
  readonly #worker: Worker;
  readonly #jobs: Remote<Offered>;
  readonly #ending = new AbortController();

  constructor(worker: Worker) {
    this.#worker = worker;
    this.#jobs = wrap<Offered>(worker);
    worker.onerror = (event) => {
      event.preventDefault();
      this.end(new ShopError('Part of the app could not be loaded. Reload the page and try again.'));
    };
  }

  call<Result>(job: (jobs: Remote<Offered>) => Promise<Result>): Promise<Result> {
    const { signal } = this.#ending;
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener('abort', () => reject(signal.reason));
      job(this.#jobs).then(resolve, (failure: Failure) => reject(errorFrom(failure)));
    });
  }

  /** Makes one call and ends the worker, which gives back all the memory that the job took. */
  callOnce<Result>(job: (jobs: Remote<Offered>) => Promise<Result>): Promise<Result> {
    return this.call(job).finally(() => this.end());
  }

  /** Calls that are still waiting are rejected with `cause`. */
  end(cause?: Error): void {
    this.#worker.terminate();
    this.#ending.abort(cause);
  }
}
