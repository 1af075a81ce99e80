const MOST_NAMED = 5;

/** Gathers warnings about rows. One that applies to many rows is said once, with their number. */
export class RowWarnings {
  readonly #byTopic = new Map<string, { row: number; message: string; others: number; lastRow: number }>();
  readonly #timesNamed = new Map<string, number>();

  /** Messages that differ only in the value that they quote share a `topic`. */
  add(row: number, message: string, topic = message): void {
    const earlier = this.#byTopic.get(topic);
    if (!earlier) this.#byTopic.set(topic, { row, message, others: 0, lastRow: row });
    else if (earlier.lastRow !== row) Object.assign(earlier, { others: earlier.others + 1, lastRow: row });
  }

  /** For a warning that names its product: the first few are said in full, and the rest are counted. */
  addNamed(row: number, message: string, topic: string): void {
    const times = (this.#timesNamed.get(topic) ?? 0) + 1;
    this.#timesNamed.set(topic, times);
    this.add(row, message, `${topic} ${Math.min(times, MOST_NAMED)}`);
  }

  sentences(): string[] {
    return Array.from(this.#byTopic.values(), ({ row, message, others }) =>
      others === 0 ? `Row ${row}: ${message}` : `Row ${row} (and ${others.toLocaleString('en')} more): ${message}`,
    );
  }
}
