/**
 * A spreadsheet runs a cell that starts with `=`, `+`, `-` or `@`, and turns `0017` into 17. A leading apostrophe
 * stops both. Each `guard` here is undone exactly by its `unguard`.
 */

const FORMULA = /^'*[=+\-@\t\r]/;
const RUINED_AS_NUMBER = /^(?:0\d+|\d{12,}|\d+[.,][\d.,]+|\d+e[+-]?\d+|\d+[-/]\d+(?:[-/]\d+)?)$/i;

export function guardText(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardText(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

export function guardCode(code: string): string {
  return code.startsWith("'") || FORMULA.test(code) || RUINED_AS_NUMBER.test(code) ? `'${code}` : code;
}

/** Also takes `="0017"`, which is how some systems protect a code. */
export function unguardCode(code: string): string {
  if (code.startsWith("'")) return code.slice(1);
  return code.startsWith('="') && code.endsWith('"') ? code.slice(2, -1) : code;
}
