/** How far in a long line of code carries on when it wraps: a little past its own indent, so the nesting still shows. */
export const hangingIndent = (line: string): string => `${Math.min(line.length - line.trimStart().length, 12) + 3}ch`;
