import { LIMITS, tooLarge } from '../limits.ts';

const QUOTE = 34;

/** Measures rows and cells without keeping them, so that a file past a limit is refused before it fills memory. */
export function checkCsvSize(text: string, separator: string): void {
  const [nextSeparator, nextFeed, nextReturn] = [finder(text, separator), finder(text, '\n'), finder(text, '\r')];
  let [line, filledRows, columns, isFilled] = [1, 0, 0, false];

  for (let start = 0; start < text.length;) {
    const isQuoted = text.charCodeAt(start) === QUOTE;
    const from = isQuoted ? closingQuote(text, start) : start;
    const end = Math.min(nextSeparator(from), nextFeed(from), nextReturn(from));
    if (end - start > LIMITS.cellLength + (isQuoted ? 2 : 0)) throw tooLarge.cell(line);
    if (++columns > LIMITS.columns) throw tooLarge.columns(line);
    isFilled ||= end > start;
    start = end + (text[end] === '\r' && text[end + 1] === '\n' ? 2 : 1);
    if (text[end] === separator) continue;

    if (isFilled) filledRows++;
    if (filledRows > LIMITS.rows + 1 || ++line > LIMITS.lines) throw tooLarge.rows();
    columns = 0;
    isFilled = false;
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
