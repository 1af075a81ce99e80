import { LIMITS, tooLarge } from '../limits.ts';

const [QUOTE, NEWLINE] = [34, 10];

/** Measures rows and cells without keeping them, so that a file past a limit is refused before it fills memory. */
export function checkCsvSize(text: string, separator: string): void {
  const separatorCode = separator.charCodeAt(0);
  let [line, filledRows, columns, cellStart, isFilled] = [1, 0, 0, 0, false];

  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : NEWLINE;
    if (code === QUOTE && at === cellStart) at = closingQuote(text, at);
    if (code !== separatorCode && code !== NEWLINE) continue;

    if (at - cellStart > LIMITS.cellLength + '""'.length) throw tooLarge.cell(line);
    if (++columns > LIMITS.columns) throw tooLarge.columns(line);
    isFilled ||= at > cellStart;
    cellStart = at + 1;
    if (code !== NEWLINE) continue;

    if (isFilled) filledRows++;
    if (filledRows > LIMITS.rows + 1 || ++line > LIMITS.lines) throw tooLarge.rows();
    columns = 0;
    isFilled = false;
  }
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at !== -1 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at === -1 ? text.length - 1 : at;
}
