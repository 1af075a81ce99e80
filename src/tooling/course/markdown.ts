import { Marked, type Token } from 'marked';
import { escapeHtml, highlight } from './highlight.ts';

const markdown = new Marked({
  renderer: {
    html: ({ text }) => escapeHtml(text),
    checkbox: () => '',
    code: ({ text, lang = '' }) =>
      `<pre class="code syntax"><code>${highlight(text, lang.split(' ')[0] ?? '')}</code></pre>`,
  },
});

export const tokensOf = (text: string): Token[] => markdown.lexer(text).filter(isContent);

export const isContent = (token: Token): boolean => token.type !== 'space' && token.type !== 'checkbox';

export const toHtml = (tokens: Token[]): string => markdown.parser(tokens);

/** Cuts a run of tokens at each heading that `isCut` accepts. What comes before the first has the title ''. */
export function splitAtHeadings(
  tokens: Token[],
  isCut: (depth: number, title: string) => boolean,
): Map<string, Token[]> {
  let current: Token[] = [];
  const parts = new Map([['', current]]);
  for (const token of tokens) {
    if (token.type === 'heading' && isCut(token.depth, token.text)) parts.set(token.text, (current = []));
    else current.push(token);
  }
  return parts;
}
