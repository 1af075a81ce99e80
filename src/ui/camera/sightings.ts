/** A decoder misses some frames, so a code counts as gone only after this long unseen. */
const GONE_AFTER_MS = 1200;

/** Tells a code that has just come into view from one that is still being held there. */
export class Sightings {
  readonly #lastSeen = new Map<string, number>();

  /** Those of a frame's codes that are new. `at` is in milliseconds. */
  newAmong(codes: readonly string[], at: number): string[] {
    // Only a frame without the code can show that it has gone: a slow device may take seconds from one to the next.
    for (const [code, seenAt] of this.#lastSeen) {
      if (!codes.includes(code) && at - seenAt > GONE_AFTER_MS) this.#lastSeen.delete(code);
    }
    const fresh = [...new Set(codes)].filter((code) => !this.#lastSeen.has(code));
    for (const code of codes) this.#lastSeen.set(code, at);
    return fresh;
  }
}
