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
