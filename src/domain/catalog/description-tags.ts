/**
 * The markup that a product's description may have. No tag keeps an attribute, so there are no links, pictures or
 * scripts. A page shows all of these. An import keeps the formatting, and turns another site's layout into plain lines.
 */
export const DESCRIPTION_TAGS = {
  formatting: ['p', 'br', 'strong', 'b', 'em', 'i', 'u', 'ul', 'ol', 'li', 'h2', 'h3', 'h4', 'blockquote'],
  lines: ['div', 'tr', 'h1', 'h5', 'h6', 'section', 'article', 'dt', 'dd', 'hr'],
  cells: ['td', 'th'],
  wrappers: ['table', 'thead', 'tbody', 's'],
};

/** A description with neither a tag nor an entity is plain text, whose line breaks count. */
export const hasMarkup = (description: string): boolean => /<\/?[a-z][a-z\d]*[\s/>]|&#?\w+;/i.test(description);
