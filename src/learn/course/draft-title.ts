const LONGEST_TITLE = 40;

/** Names a piece of code by its first class, or else by its first line that is not an import. */
export function draftTitle(code: string): string {
  const className = /^(?:export |abstract )*class (\w+)/m.exec(code)?.[1];
  const firstLine = code.split('\n').find((line) => line.trim() && !line.startsWith('import '));
  return [...(className ?? firstLine?.trim() ?? 'Empty')].slice(0, LONGEST_TITLE).join('');
}
