import DOMPurify from 'dompurify';

const FORMATTING = 'p div br strong b em i u s ul ol li blockquote table thead tbody tr th td'.split(' ');
const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];

/** Keeps simple formatting and drops the rest, every attribute included: no links, pictures, styles or scripts. */
export function sanitise(html: string): DocumentFragment {
  const fragment = DOMPurify.sanitize(html, {
    ALLOWED_TAGS: [...FORMATTING, ...HEADINGS],
    ALLOWED_ATTR: [],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  if (!fragment) return new DocumentFragment();
  // A description's headings would break the outline of the page around it, so they become bold paragraphs.
  for (const heading of fragment.querySelectorAll(HEADINGS.join())) {
    const paragraph = document.createElement('p');
    paragraph.appendChild(document.createElement('strong')).append(...heading.childNodes);
    heading.replaceWith(paragraph);
  }
  return fragment;
}
