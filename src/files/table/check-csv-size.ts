import { LIMITS, tooLarge } from '../limits.ts';

const QUOTE = 34;

/** Measures rows and cells without keeping them, so that a file past a limit is refused before it fills memory. */
export function checkCsvSize(text: string, separator: string): void {
  const [nextSeparator, nextQuote] = [finder(text, separator), finder(text, '"')];
  const [nextFeed, nextReturn] = [finder(text, '\n'), finder(text, '\r')];
  const nextLineEnd = (from: number): number => Math.min(nextFeed(from), nextReturn(from));

  /** A row on one short line can break no limit, so its cells need no measuring. */
  function isShortRow(start: number, lineEnd: number): boolean {
    if (lineEnd - start >= LIMITS.columns) return false;
    for (let at = nextQuote(start); at < lineEnd; at = nextQuote(at + 1)) {
      if (at === start || text[at - 1] === separator) at = closingQuote(text, at);
      if (at >= lineEnd) return false;
    }
    return true;
  }

  /** Gives where the row ends. */
  function measureCells(rowStart: number, line: number): number {
    for (let start = rowStart, columns = 1; ; columns++) {
      const isQuoted = text.charCodeAt(start) === QUOTE;
      const from = isQuoted ? closingQuote(text, start) : start;
      const end = Math.min(nextSeparator(from), nextLineEnd(from));
      if (end - start > LIMITS.cellLength + (isQuoted ? 2 : 0)) throw tooLarge.cell(line);
      if (columns > LIMITS.columns) throw tooLarge.columns(line);
      if (text[end] !== separator) return end;
      start = end + 1;
    }
  }

  for (let start = 0, line = 1, filledRows = 0; start < text.length;) {
    const lineEnd = nextLineEnd(start);
    const end = isShortRow(start, lineEnd) ? lineEnd : measureCells(start, line);
    while (start < end && text[start] === separator) start++;
    if (start < end) filledRows++;
    if (filledRows > LIMITS.rows + 1 || ++line > LIMITS.lines) throw tooLarge.rows();
    start = end + (text.startsWith('\r\n', end) ? 2 : 1);
  }
}

/** Finds the next `mark`, or the end. It remembers its answer, so no stretch of the text is searched twice. */
function finder(text: string, mark: string): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) found = text.indexOf(mark, from);
    return found === -1 ? (found = text.length) : found;
  };
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at !== -1 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at === -1 ? text.length : at;
}
