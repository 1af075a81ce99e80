/** Many strings kept as one. Loading it costs one copy, where an array costs an allocation for every string. */
export interface PackedTexts {
  readonly joined: string;
  readonly starts: Uint32Array;
}

export function packTexts(texts: readonly string[]): PackedTexts {
  const starts = new Uint32Array(texts.length + 1);
  texts.forEach((text, at) => (starts[at + 1] = starts[at]! + text.length));
  return { joined: texts.join(''), starts };
}

export const textAt = ({ joined, starts }: PackedTexts, at: number): string => joined.slice(starts[at], starts[at + 1]);

/** Below 0 if the text at `at` sorts before `other`, and 0 if they are the same. It makes no copy of the text. */
export function compareTextAt({ joined, starts }: PackedTexts, at: number, other: string): number {
  const start = starts[at]!;
  const length = starts[at + 1]! - start;
  for (let i = 0; i < length && i < other.length; i++) {
    const difference = joined.charCodeAt(start + i) - other.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return length - other.length;
}
