import { highlight as highlightTypeScript, type Token } from '../../learn/source/highlight.ts';

/** Enough of Python for a few lines beside the TypeScript. Each group is named after its style. */
const PYTHON_TOKEN =
  /(?<comment>#.*)|(?<literal>"[^"]*"|'[^']*'|\b(?:\d[\d_.]*|True|False|None)\b)|(?<keyword>\b(?:and|as|assert|async|await|case|class|def|elif|else|except|finally|for|from|if|import|in|is|lambda|match|not|or|pass|raise|return|self|try|while|with|yield)\b)|(?<type>\b[A-Z]\w*)|(?<call>@[\w.]+|\w+(?=\())|\w+|./g;

export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

/** One string of HTML for each line, in the colours of the editor and the X-ray. */
export function highlightLines(code: string, language: string): string[] {
  if (language === 'ts' || language === 'js') return highlightTypeScript(code).map(toHtml);
  return code.split('\n').map((line) => (language === 'python' ? toHtml(pythonTokens(line)) : escapeHtml(line)));
}

export const highlight = (code: string, language: string): string => highlightLines(code, language).join('\n');

function pythonTokens(line: string): Token[] {
  return [...line.matchAll(PYTHON_TOKEN)].map(({ 0: text, groups = {} }) => ({
    text,
    style: Object.keys(groups).find((style) => groups[style]) ?? '',
  }));
}

function toHtml(tokens: Token[]): string {
  return tokens
    .map(({ text, style }) => (style ? `<span class="${style}">${escapeHtml(text)}</span>` : escapeHtml(text)))
    .join('');
}
