const MAX_DEPTH = 4;
const MAX_ITEMS = 50;

/** A value as a programmer would want to read it, in the console and in a failed check. */
export function display(value: unknown, parents: readonly object[] = []): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[${/^class\b/.test(String(value)) ? 'class' : 'function'} ${value.name}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (parents.includes(value)) return '[circular]';
  if (parents.length >= MAX_DEPTH) return '…';
  return displayObject(value, (part) => display(part, [...parents, value]));
}

function displayObject(value: object, show: (part: unknown) => string): string {
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof RegExp) return String(value);
  if (Array.isArray(value)) return `[${list(value, show)}]`;
  if (value instanceof Set) return `Set ${braces(list([...value], show))}`;
  if (value instanceof Map) return `Map ${braces(list([...value], ([key, item]) => `${show(key)} => ${show(item)}`))}`;

  const className: string = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  const ownText = textOf(value);
  if (ownText !== undefined) return ownText.startsWith(`${className}(`) ? ownText : `${className}(${ownText})`;
  const fields = braces(list(Object.entries(value), ([key, item]) => `${key}: ${show(item)}`));
  return className === 'Object' ? fields : `${className} ${fields}`;
}

function textOf(value: object): string | undefined {
  if (value.toString === Object.prototype.toString) return undefined;
  try {
    return String(value.toString());
  } catch {
    // A prototype has its class's `toString` but none of the private fields that it reads.
    return undefined;
  }
}

function list<Item>(items: readonly Item[], show: (item: Item) => string): string {
  const more = items.length > MAX_ITEMS ? [`… ${items.length - MAX_ITEMS} more`] : [];
  return [...items.slice(0, MAX_ITEMS).map((item) => show(item)), ...more].join(', ');
}

const braces = (inside: string): string => (inside ? `{ ${inside} }` : '{}');
