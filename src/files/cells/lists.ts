/** Splits at any of the `separators` that has no backslash before it. Escapes stay, for `unescapeEntry`. */
export function splitEscaped(text: string, separators: string): string[] {
  const entries: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (separators.includes(text[at]!)) {
      entries.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  entries.push(text.slice(start).trim());
  return entries;
}

export function unescapeEntry(entry: string): string {
  return entry.includes('\\') ? entry.replace(/\\([\\,;:])/g, '$1') : entry;
}

export function escapeEntry(entry: string, separators: string): string {
  return entry.replace(/[\\,;:]/g, (mark) => (mark === '\\' || separators.includes(mark) ? `\\${mark}` : mark));
}

export function readList(text: string, separators: string): string[] {
  return text ? splitEscaped(text, separators).filter(Boolean).map(unescapeEntry) : [];
}

/** An empty list is kept as no list at all. */
export function orNothing<Entry>(list: Entry[]): Entry[] | undefined {
  return list.length > 0 ? list : undefined;
}
