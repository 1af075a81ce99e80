import DOMPurify from 'dompurify';
import { DESCRIPTION_TAGS } from '../../domain/catalog/description-tags.ts';

/** Keeps simple formatting and drops the rest, every attribute included: no links, pictures, styles or scripts. */
export function sanitise(html: string): DocumentFragment {
  const fragment = DOMPurify.sanitize(html, {
    ALLOWED_TAGS: Object.values(DESCRIPTION_TAGS).flat(),
    ALLOWED_ATTR: [],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  if (!fragment) return new DocumentFragment();
  // A description's headings would break the outline of the page around it, so they become bold paragraphs.
  for (const heading of fragment.querySelectorAll('h1, h2, h3, h4, h5, h6')) {
    const paragraph = document.createElement('p');
    paragraph.appendChild(document.createElement('strong')).append(...heading.childNodes);
    heading.replaceWith(paragraph);
  }
  return fragment;
}
