const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', szlig: 'ß' };
const ACCENTS: Record<string, string> = {
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  ring: '\u030a',
  cedil: '\u0327',
};

/** WordPress and Etsy keep plain text as HTML, with `&amp;`, `&#39;` or `&egrave;` in it. */
export function plainText(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\d{2,4})|([a-z]{2,6}));/gi, (entity, code?: string, name = '') => {
    if (code) return Number(code) < 32 ? entity : String.fromCharCode(Number(code));
    if (Object.hasOwn(NAMED, name)) return NAMED[name]!;
    return Object.hasOwn(ACCENTS, name.slice(1)) ? (name[0] + ACCENTS[name.slice(1)]).normalize('NFC') : entity;
  });
}
