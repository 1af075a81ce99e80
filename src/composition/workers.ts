import { randomIds } from '../adapters/random-id.ts';
import { ProductKinds } from '../domain/catalog/product-kinds.ts';
import { ShopError } from '../domain/shared/errors.ts';
import type { StoreParts } from '../storage/front-unit-of-work.ts';

/** What a worker makes its own store from. It shares no objects with the page, only the database. */
export const workerParts = (): StoreParts => ({
  productKinds: ProductKinds.standard(),
  clock: () => new Date(),
  newId: randomIds(),
});

/** A worker knows only the kinds of product that Vitrine ships. */
export const canUseWorker = (productKinds: ProductKinds): boolean =>
  typeof Worker !== 'undefined' && productKinds.names.length <= ProductKinds.standard().names.length;

/** An error loses its class on the way from a worker, so it travels as this and is made again with its name. */
export interface Failure {
  readonly problem: { readonly name: string; readonly message: string };
  readonly isRefusal: boolean;
}

export function toFailure(error: unknown): Failure {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  return { problem: { name, message }, isRefusal: error instanceof ShopError };
}

export const fromFailure = ({ problem, isRefusal }: Failure): Error =>
  Object.assign(isRefusal ? new ShopError() : new Error(), problem);

/** Starts a worker for one question. All the memory that the answer took goes back when the worker ends. */
export async function askOnce<Answer>(start: () => Worker, question: unknown): Promise<Answer> {
  const worker = start();
  try {
    return await new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Answer>) => resolve(data);
      worker.onerror = worker.onmessageerror = (event: Event) => {
        event.preventDefault();
        reject(new Error('The worker could not answer.'));
      };
      worker.postMessage(question);
    });
  } finally {
    worker.terminate();
  }
}
