import { DESCRIPTION_TAGS, hasMarkup } from '../../domain/catalog/description-tags.ts';
import { cleanDescription } from '../../files/cells/description.ts';
import { plainText } from '../../files/cells/entities.ts';
import { element, html, type Content, type Html } from '../html.ts';

const FORMATTING = new RegExp(`<(/?(?:${DESCRIPTION_TAGS.formatting.join('|')}))>`);
const DEEPEST = 20;
/** The signs that editors write by name. `plainText` knows the letters with accents. */
const SIGNS: Record<string, string> = {
  ...{ lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', sbquo: '‚', bdquo: '„', laquo: '«', raquo: '»' },
  ...{ ndash: '–', mdash: '—', hellip: '…', bull: '•', middot: '·', iexcl: '¡', iquest: '¿', shy: '\u00ad' },
  ...{ times: '×', divide: '÷', plusmn: '±', deg: '°', micro: 'µ', prime: '′', Prime: '″', le: '≤', ge: '≥' },
  ...{ frac14: '¼', frac12: '½', frac34: '¾', sup2: '²', sup3: '³', ordm: 'º', ordf: 'ª', rarr: '→' },
  ...{ copy: '©', reg: '®', trade: '™', sect: '§', euro: '€', pound: '£', yen: '¥', cent: '¢' },
  ...{ aelig: 'æ', AElig: 'Æ', oelig: 'œ', OElig: 'Œ', oslash: 'ø', Oslash: 'Ø' },
};

/** `&frac12;`, `&#189;` and `&#xbd;` all become `½`. */
const decoded = (text: string): string =>
  text.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (entity, number?: string, name = '') => {
    if (!number) return Object.hasOwn(SIGNS, name) ? SIGNS[name]! : plainText(entity);
    const code = Number(`0${number}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });

/** Plain text as paragraphs. A line that starts with `# ` is a heading, when `withHeadings` is set. */
export function paragraphs(text: string, withHeadings = false): Html {
  const blocks = (withHeadings ? text.replace(/^# .*$/gm, '\n$&\n') : text)
    .split(/\s*\n\s*\n\s*/)
    .map((block) => block.trim());
  return html`${blocks.filter(Boolean).map((block) => {
    if (withHeadings && block.startsWith('# ')) return html`<h2 dir="auto">${block.slice(2)}</h2>`;
    return html`<p dir="auto">${block.split(/\r?\n/).map((line, at) => [at > 0 && html`<br />`, line])}</p>`;
  })}`;
}

/** A description keeps its simple formatting, as in the app. It is built again tag by tag, so nothing else survives. */
export function descriptionHtml(description: string): Html {
  if (!hasMarkup(description)) return paragraphs(description);
  const open: { name: string; content: Content[] }[] = [{ name: '', content: [] }];
  const add = (content: Content): unknown => open.at(-1)!.content.push(content);
  const closeFrom = (depth: number): void => {
    while (open.length > depth) {
      const { name, content } = open.pop()!;
      add(formatted(name, content, open.at(-1)!.name));
    }
  };
  // Splitting gives text and tags in turn.
  (cleanDescription(description) ?? '').split(FORMATTING).forEach((piece, at) => {
    const opened = open.findLastIndex(({ name }) => `/${name}` === piece);
    if (at % 2 === 0) add(decoded(piece));
    else if (piece === 'br') add(html`<br />`);
    else if (opened > 0) closeFrom(opened);
    else if (!piece.startsWith('/') && open.length < DEEPEST) {
      if (piece === 'li' && open.at(-1)!.name === 'li') closeFrom(open.length - 1);
      open.push({ name: piece, content: [] });
    }
  });
  closeFrom(1);
  return html`${open[0]!.content}`;
}

/** A description's headings would break the outline of the page around it, and an item needs a list. */
function formatted(name: string, content: Content, parent: string): Html {
  if (/^h\d$/.test(name)) return element('p', element('strong', content));
  return element(name === 'li' && parent !== 'ul' && parent !== 'ol' ? 'p' : name, content);
}

/** The words of a description on one line, cut at `length` characters. */
export function excerptOf(description = '', length: number): string {
  const words = hasMarkup(description)
    ? decoded((cleanDescription(description) ?? '').replace(/<\/?(?:strong|b|em|i|u)>/g, '').replace(/<\/?\w+>/g, ' '))
    : description;
  const line = words.replace(/\s+/g, ' ').trim();
  return line.length > length ? `${line.slice(0, length - 1).replace(/ \S*$|\p{Surrogate}$/u, '')}…` : line;
}
