import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';
import { parser } from '@lezer/javascript';

export interface Token {
  readonly text: string;
  /** A class name for its colour, or nothing for plain text. */
  readonly style: string;
}

const typescript = parser.configure({ dialect: 'ts' });

export const STYLES = tagHighlighter([
  { tag: [tags.keyword, tags.modifier, tags.self], class: 'keyword' },
  { tag: [tags.string, tags.regexp, tags.number, tags.bool, tags.null], class: 'literal' },
  { tag: tags.comment, class: 'comment' },
  { tag: [tags.typeName, tags.className], class: 'type' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'call' },
  { tag: [tags.definition(tags.propertyName), tags.function(tags.definition(tags.variableName))], class: 'call' },
]);

/** Splits TypeScript into lines of coloured pieces. Joined up again, they are exactly the code that came in. */
export function highlight(code: string): Token[][] {
  const lines: Token[][] = [[]];
  highlightCode(
    code,
    typescript.parse(code),
    STYLES,
    (text, style) => lines.at(-1)?.push({ text, style }),
    () => lines.push([]),
  );
  return lines;
}
