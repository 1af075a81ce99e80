import xss, { type FilterXSS } from 'xss';
import { DESCRIPTION_TAGS } from '../../domain/catalog/description-tags.ts';

const { formatting, lines, cells } = DESCRIPTION_TAGS;
const ANY_TAG = /<\/?[a-z][\w:-]*[\s/>]|<!/i;
/** Most descriptions hold bare formatting tags alone, and looking for anything else is far quicker than sanitising. */
const ANYTHING_ELSE = new RegExp(`<(?!/?(?:${formatting.join('|')})>)`);

// The package is CommonJS, and Node finds its class only on the default export.
const { FilterXSS: Sanitiser } = xss as unknown as { FilterXSS: typeof FilterXSS };
const sanitiser = new Sanitiser({
  whiteList: Object.fromEntries(formatting.map((tag) => [tag, []])),
  stripIgnoreTagBody: ['script', 'style', 'iframe', 'object', 'svg', 'template', 'noscript', 'title'],
  // No attribute is kept, so none is parsed. The library takes quadratic time over a tag that has very many.
  onTag: (tag, _html, { isWhite, isClosing }) => (isWhite ? `<${isClosing ? '/' : ''}${tag}>` : undefined),
  onIgnoreTag(tag, _html, { isClosing }) {
    // Layout tags are dropped, but the words on either side of one must not run together.
    if (isClosing && lines.includes(tag)) return '<br>';
    return isClosing && cells.includes(tag) ? ' ' : '';
  },
});

/** For a system that shows every description as HTML, where a bare line break is only a space. */
export function asHtml(description = ''): string {
  if (ANY_TAG.test(description) || !/[\n<&]/.test(description)) return description;
  const paragraphs = description
    .trim()
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .split(/(?:\r?\n){2,}/);
  return paragraphs.map((text) => `<p>${text.replace(/\r?\n/g, '<br>')}</p>`).join('');
}

/** Keeps simple formatting and nothing else. Plain text stays as it is, with its `<` and `&`. */
export function cleanDescription(text: string): string | undefined {
  if (!ANYTHING_ELSE.test(text) || !ANY_TAG.test(text)) return text || undefined;
  // The library leaves a marker in place of an element that it never saw closed.
  return (
    sanitiser
      .process(text)
      .replace(/\[\/?removed\]/g, '')
      .trim() || undefined
  );
}
