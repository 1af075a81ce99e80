/** The start of a text, at most `length` long. It never ends in half of an emoji or other two-part character. */
export const cutTo = (text: string, length: number): string => text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
