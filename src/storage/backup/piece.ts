/**
 * Some lines of a backup, one JSON value on each, as bytes. A large shop's rows take several times more memory as
 * objects, so a backup is held as pieces, and only one of them is unfolded at a time.
 */
export type Piece = Uint8Array<ArrayBuffer>;

export const pieceOfLines = (lines: readonly string[]): Piece =>
  new TextEncoder().encode(lines.map((line) => `${line}\n`).join(''));

export const pieceOf = (values: readonly unknown[]): Piece =>
  pieceOfLines(values.map((value) => JSON.stringify(value)));

export function valuesIn(piece: Piece): unknown[] {
  const lines = new TextDecoder().decode(piece).split('\n').slice(0, -1);
  return lines.map((line): unknown => JSON.parse(line));
}
