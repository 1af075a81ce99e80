/** Gathers warnings about rows. One that applies to many rows is said once, with their number. */
export class RowWarnings {
  readonly #byTopic = new Map<string, { row: number; message: string; others: number; lastRow: number }>();

  /** Messages that differ only in the value that they quote share a `topic`. */
  add(row: number, message: string, topic = message): void {
    const earlier = this.#byTopic.get(topic);
    if (!earlier) this.#byTopic.set(topic, { row, message, others: 0, lastRow: row });
    else if (earlier.lastRow !== row) Object.assign(earlier, { others: earlier.others + 1, lastRow: row });
  }

  sentences(): string[] {
    return Array.from(this.#byTopic.values(), ({ row, message, others }) =>
      others === 0 ? `Row ${row}: ${message}` : `Row ${row} (and ${others.toLocaleString('en')} more): ${message}`,
    );
  }
}
