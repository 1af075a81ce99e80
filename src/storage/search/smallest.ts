/** The `count` smallest numbers in order, without sorting the rest: a page needs a few dozen of many thousands. */
export function smallest(numbers: Uint32Array, count: number): Uint32Array {
  if (numbers.length <= Math.min(count, 1)) return numbers;
  if (count === 0 || numbers.length <= count * 2) return numbers.toSorted().subarray(0, count);
  const kept = new Uint32Array(count * 2);
  let size = 0;
  let cutOff = Infinity;
  for (let at = 0; at < numbers.length; at++) {
    if (numbers[at]! >= cutOff) continue;
    kept[size++] = numbers[at]!;
    if (size < kept.length) continue;
    size = count;
    cutOff = kept.sort()[count - 1]!;
  }
  return kept.subarray(0, size).sort().subarray(0, count);
}
