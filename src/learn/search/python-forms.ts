export interface PythonForm {
  /** The words that give it away. A lesson that has one of them is where it is taught. */
  names: string[];
  /** Finds it in pasted code where its names alone would not. */
  pattern?: RegExp;
  /** Code is between backticks. */
  typescript: string;
}

const form = (names: string, typescript: string, pattern?: RegExp): PythonForm => ({
  names: names.split(', '),
  typescript,
  pattern,
});

/** What a Python programmer writes, and how TypeScript says it. */
const PYTHON_FORMS: PythonForm[] = [
  form('class Name:', '`class Name { … }`. Braces mark a block, not indentation.', /\bclass \w+:/),
  form('class Child(Parent):', '`class Child extends Parent { … }`', /\bclass \w+\([\w., =]*\):/),
  form(
    'def',
    '`total(quantity: number): Money { … }` in a class, and `function total(…) { … }` outside one.',
    /\bdef \w+\(/,
  ),
  form(
    '__init__, __post_init__',
    '`constructor(name: string) { this.name = name; }`. Declare each field in the class, and make an object with `new`.',
  ),
  form('self', '`this`, which is not a parameter.', /\bself[.,)]/),
  form('super().__init__', '`super(…)`, before the constructor uses `this`.'),
  form('@classmethod, @staticmethod, cls', '`static`', /@classmethod|@staticmethod|\bcls[.,(]/),
  form(
    'from_dict, from_json, from_string',
    'A named constructor: `static fromData(data: Data): Name { return new Name(…); }`',
  ),
  form('to_dict, asdict, __dict__', '`toJSON()`, which `JSON.stringify` calls.'),
  form('ClassVar', 'A `static` field. A plain field is each object’s own.'),
  form('Enum, IntEnum, StrEnum', "Usually a union of strings: `type Status = 'active' | 'draft'`"),
  form('__slots__', 'TypeScript refuses fields that you did not declare. `Object.seal` does so at run time.'),
  form(
    '@property',
    '`get balance(): Money { … }`, and `set balance(value: Money) { … }` for its setter.',
    /@property|@\w+\.setter/,
  ),
  form('_name, __name', '`#name`, which nothing outside the class can reach.', /\bself\._/),
  form('ABC, @abstractmethod', '`abstract class Name { abstract total(): Money; }`'),
  form('Protocol', '`interface Name { … }`. Any object with those members fits it.'),
  form('isinstance', '`thing instanceof Name`. It works for a class, and not for an interface.'),
  form('__str__', '`toString(): string`'),
  form(
    '__repr__',
    'Nothing standard. `console.log` shows an object’s fields; write `toString()` for text of your own.',
  ),
  form('__eq__, __ne__', '`equals(other)`, by convention. `===` is Python’s `is`, and cannot be changed.'),
  form(
    '__hash__',
    'Nothing. A `Map` or `Set` compares objects by identity, so use a string such as the SKU as the key.',
  ),
  form(
    '__add__, __sub__, __mul__, __lt__, __gt__',
    'Named methods, such as `plus` and `isLessThan`. Operators cannot be overloaded.',
  ),
  form('__len__, len', '`get size()` on your own class, and `.length` on an array or a string.', /__len__|\blen\(/),
  form('__contains__, __getitem__, __setitem__, __delitem__', '`has`, `get`, `set` and `delete`, as on a `Map`.'),
  form('__iter__, __next__', '`*[Symbol.iterator]() { yield … }`, which `for (const item of things)` calls.'),
  form('__bool__', 'Nothing: every object is truthy. Write a getter such as `isEmpty`.'),
  form(
    '__enter__, __exit__, contextmanager',
    '`using thing = …`, which calls `[Symbol.dispose]()` at the end of the block.',
    /__enter__|__exit__|contextmanager|\bwith .+ as \w+:/,
  ),
  form('__aenter__, __aexit__, async with', '`await using thing = …`, with `[Symbol.asyncDispose]()`.'),
  form('__call__', 'A plain function, or a closure. An object cannot be called.'),
  form(
    '@dataclass, dataclass, NamedTuple, namedtuple',
    'A class with `readonly` fields and an `equals` of your own. `Object.freeze(this)` is `frozen=True`.',
  ),
  form('Decimal', '`Money` for amounts. A `number` is a float.'),
  form('__get__, __set__, __set_name__', 'A decorator on an `accessor` field. Its `context.name` is the field’s name.'),
  form('__getattr__, __setattr__', 'A `Proxy` with `get` and `set`.'),
  form('cached_property, lru_cache, functools.cache', 'A getter with `??=`, or a `Map` of answers.'),
  form('__new__', 'A private constructor, and a static method that decides which object to give.'),
  form('metaclass, __init_subclass__', 'A class decorator, or a plain call that registers the class.'),
  form('__mro__', 'The prototype chain. A class has one parent, so there is only one order.'),
  form('TypeVar, Generic', '`class Box<Item> { … }`'),
  form('raise', "`throw new InvalidValue('price', 'Say what is wrong.')`", /\braise \w/),
  form('except', '`try { … } catch (error) { if (error instanceof OutOfStock) … }`', /\bexcept\b[\w (),.]*:/),
  form('print', '`console.log(…)`', /\bprint\(/),
  form('f-string', 'A template literal: text between backticks, with `${name}` in it.', /\bf["'][^"']*\{/),
  form('None, True, False', '`undefined`, `true` and `false`.'),
  form('elif', '`if (…) { … } else if (…) { … }`, with `&&`, `||` and `!` for `and`, `or` and `not`.'),
  form(
    'for … in',
    '`for (const item of things) { … }`. With `in`, JavaScript gives the keys.',
    /\bfor \w+(, \w+)* in /,
  ),
  form('lambda', '`(price) => price.times(2)`'),
  form('append', '`items.push(item)`', /\.append\(/),
  form('from … import', "`import { Money } from 'vitrine-shop';`", /\bfrom [\w.]+ import /),
];

const withoutMarks = (name: string): string => name.toLowerCase().replace(/^[@_]+|_*(\(\))?$/g, '');

/** The forms that appear in a piece of code. */
export function formsIn(code: string): PythonForm[] {
  const words = new Set(code.match(/@?\w+/g));
  const appears = (name: string): boolean => (/^@?\w+$/.test(name) ? words.has(name) : code.includes(name));
  return PYTHON_FORMS.filter(({ names, pattern }) => (pattern ? pattern.test(code) : names.some(appears)));
}

/** The forms that go by one name, typed with or without its underscores. */
export function formsNamed(typed: string): PythonForm[] {
  return PYTHON_FORMS.filter(({ names }) => names.some((name) => withoutMarks(name) === withoutMarks(typed)));
}

/** Lines that TypeScript code does not have. */
const PYTHON_LINE =
  /^[ \t]*(?:(?:async )?def \w+\(|class \w+(?:\(.*\))?:|from [\w.]+ import |print\(.*\)[ \t]*$|self\.\w|raise \w|(?:if|elif|while|for|with) [^(].*:[ \t]*$)/m;

export const looksLikePython = (code: string): boolean => PYTHON_LINE.test(code);
