/** A count as a person typed it. Anything else is `NaN`, which the domain refuses with its own words and range. */
export function typedWholeNumber(text: string): number {
  const digits = text.trim().replace(/^(\d{1,3})((?:[, ]\d{3})+)$/, (grouped) => grouped.replace(/\D/g, ''));
  return /^-?\d+$/.test(digits) ? Number(digits) : NaN;
}
