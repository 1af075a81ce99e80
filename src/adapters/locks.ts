import type { Locks } from '../app/ports/device.ts';

/** Locks within one page, for a shop in memory. */
export class LocalLocks implements Locks {
  readonly #lastInLine = new Map<string, Promise<unknown>>();

  async hold<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    const outcome = (this.#lastInLine.get(name) ?? Promise.resolve()).then(work);
    const turn = outcome.catch(() => undefined);
    this.#lastInLine.set(name, turn);
    try {
      return await outcome;
    } finally {
      if (this.#lastInLine.get(name) === turn) this.#lastInLine.delete(name);
    }
  }

  async ifFree(name: string, work: () => Promise<unknown>): Promise<void> {
    if (!this.isHeld(name)) await this.hold(name, work);
  }

  isHeld(name: string): boolean {
    return this.#lastInLine.has(name);
  }
}

/** The browser's own locks, which it takes back from a tab that dies. */
export class WebLocks implements Locks {
  readonly #prefix: string;

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  async hold<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    return navigator.locks.request(`${this.#prefix}:${name}`, work);
  }

  async ifFree(name: string, work: () => Promise<unknown>): Promise<void> {
    await navigator.locks.request(`${this.#prefix}:${name}`, { ifAvailable: true }, (lock) => lock && work());
  }
}

const ROLL_CALL_MS = 300;

/**
 * For plain http, where browsers offer no Web Locks: before taking over abandoned work, ask the other tabs whether it
 * is theirs. Should two tabs still meet on one order, its transactions and gateway keys keep the money right.
 */
export class RollCallLocks extends LocalLocks {
  readonly #otherTabs: BroadcastChannel;
  readonly #claimed = new Set<string>();

  constructor(prefix: string) {
    super();
    this.#otherTabs = new BroadcastChannel(`${prefix}:locks`);
    this.#otherTabs.onmessage = ({ data: { ask, mine } }: MessageEvent<{ ask?: string; mine?: string }>) => {
      if (ask && this.isHeld(ask)) this.#otherTabs.postMessage({ mine: ask });
      if (mine) this.#claimed.add(mine);
    };
  }

  override async ifFree(name: string, work: () => Promise<unknown>): Promise<void> {
    this.#claimed.delete(name);
    this.#otherTabs.postMessage({ ask: name });
    await new Promise((resolve) => setTimeout(resolve, ROLL_CALL_MS));
    if (!this.#claimed.delete(name)) await super.ifFree(name, work);
  }
}
