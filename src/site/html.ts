/** Markup that is safe to put into a page. Only the `html` tag and this module's other functions make it. */
class Html {
  constructor(readonly markup: string) {}

  toString(): string {
    return this.markup;
  }
}

export type { Html };

/** `false`, `null` and `undefined` leave nothing, so that `${isSoldOut && html`…`}` reads well. */
export type Content = Html | string | number | false | null | undefined | readonly Content[];

export const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(markupOf).join('');
  return content === false || content === null || content === undefined ? '' : escaped(String(content));
}

const unindented = new WeakMap<TemplateStringsArray, string[]>();

/** A template in which every value stays text, unless it is `Html` itself. Put quotes around each attribute. */
export function html(template: TemplateStringsArray, ...values: Content[]): Html {
  const parts = unindented.get(template) ?? template.map((part) => part.replace(/\s*\n\s*/g, '\n'));
  unindented.set(template, parts);
  return new Html(parts.reduce((markup, part, at) => markup + markupOf(values[at - 1]) + part));
}

/** Data inside a page. With no `<` in it, no text can end the element early. */
export function jsonScript(type: 'application/json' | 'application/ld+json', value: unknown): Html {
  const json = JSON.stringify(value).replace(/[<>&]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
  return new Html(`<script type="${type}">${json}</script>`);
}

/** An element whose name is chosen while the page is made. It can have no attributes. */
export function element(name: string, content: Content): Html {
  if (!/^[a-z]+\d?$/.test(name)) throw new TypeError(`"${name}" is not the name of an element.`);
  return new Html(`<${name}>${markupOf(content)}</${name}>`);
}
