/** `key` tells apart two entries for the same place. */
interface HistoryEntry {
  readonly hash: string;
  readonly key: number;
  /** Who held the device when this entry was made. It is absent until `sign` is called. */
  readonly person?: string;
}

/** The places a person has been, which Back retraces. */
export interface PageHistory {
  readonly current: HistoryEntry;
  push(hash: string): void;
  replace(hash: string): void;
  /** Notes on the current entry who made it. */
  sign(person: string): void;
  back(): void;
  /** Reports the moves that `push` and `replace` did not make, until the returned function is called. */
  listen(onMove: () => void): () => void;
}

/** The browser's own history and address bar. */
export class BrowserHistory implements PageHistory {
  get current(): HistoryEntry {
    if (!history.state?.key) history.replaceState({ key: Math.random() }, '');
    return { hash: location.hash, key: history.state.key, person: history.state.person };
  }

  push(hash: string): void {
    history.pushState({ key: Math.random() }, '', hash);
  }

  replace(hash: string): void {
    history.replaceState(history.state, '', hash);
  }

  sign(person: string): void {
    history.replaceState({ ...history.state, person }, '');
  }

  back(): void {
    history.back();
  }

  listen(onMove: () => void): () => void {
    // The browser would scroll before the page's data has arrived, so the router does it instead.
    history.scrollRestoration = 'manual';
    addEventListener('popstate', onMove);
    return () => removeEventListener('popstate', onMove);
  }
}

/** A history for a frame that has no history of its own. */
export class MemoryHistory implements PageHistory {
  readonly #earlier: HistoryEntry[] = [];
  #onMove?: () => void;
  #lastKey = 0;
  current: HistoryEntry;

  constructor(hash = '#/') {
    this.current = { hash, key: 0 };
  }

  push(hash: string): void {
    this.#earlier.push(this.current);
    this.current = { hash, key: ++this.#lastKey };
  }

  replace(hash: string): void {
    this.current = { ...this.current, hash };
  }

  sign(person: string): void {
    this.current = { ...this.current, person };
  }

  back(): void {
    this.current = this.#earlier.pop() ?? this.current;
    this.#onMove?.();
  }

  listen(onMove: () => void): () => void {
    this.#onMove = onMove;
    return () => (this.#onMove = undefined);
  }
}
