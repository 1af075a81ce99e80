import MiniSearch from 'minisearch';
import type { Passage } from '../course/lesson.ts';
import type { ClassOutline } from '../source/class-outline.ts';
import { GLOSSARY, type Term } from './glossary.ts';
import { OTHER_CLASS_NAMES } from './other-class-names.ts';
import { formsIn, formsNamed, looksLikePython, type PythonForm } from './python-forms.ts';

export interface Findings {
  python: PythonForm[];
  terms: Term[];
  classes: ClassOutline[];
  /** The best passage of each lesson that has one. */
  passages: Passage[];
}

/** What is searched in one thing. A query that is one of its `names` puts it first. */
interface Entry {
  names: readonly string[];
  text: string;
}

const MOST_FINDINGS = 8;
const SMALL_WORDS = new Set(['a', 'an', 'the', 'is', 'of', 'what', 'how', 'do', 'i', 'vs']);

/** `finalPrice`, `final_price` and "final price" all give the same words. */
const wordsOf = (text: string): string[] =>
  text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

const singular = (word: string): string => word.replace(/(?<=ss)es$|(?<=\w\w[^s])s$/, '');
const spelling = (name: string): string => wordsOf(name).map(singular).join('');

/** One search over the lessons, the shop's classes, the glossary and Python's names for things. */
export class CourseSearch {
  readonly #passages: readonly Passage[];
  readonly #findTerms = finderOf(GLOSSARY, ({ term, otherNames, meaning }) => ({
    names: [term, ...otherNames],
    text: meaning,
  }));
  readonly #findClasses: (query: string) => ClassOutline[];
  readonly #findPassages: (query: string) => Passage[];

  constructor(passages: readonly Passage[], classes: readonly ClassOutline[]) {
    this.#passages = passages;
    this.#findClasses = finderOf(classes, ({ name, summary, members }) => ({
      names: [name, ...(OTHER_CLASS_NAMES[name] ?? [])],
      text: [summary, ...members.filter(({ access }) => access !== 'private').map((member) => member.name)].join(' '),
    }));
    this.#findPassages = finderOf(passages, ({ lesson, section, terms, text, names }) => ({
      names: section === 'problem' ? [lesson.title, ...terms] : terms,
      text: [text, ...names].join(' '),
    }));
  }

  find(typed: string): Findings {
    const query = typed.trim();
    const named = formsNamed(query);
    const python = named.length > 0 ? named : formsIn(query);
    if (looksLikePython(query) && python.length > 0) return { python, terms: [], classes: [], passages: [] };
    const passages = this.#findPassages(query);
    return {
      python,
      terms: this.#findTerms(query).slice(0, MOST_FINDINGS),
      // No class has a name like `__repr__`, though some begin with its letters.
      classes: query.startsWith('__') ? [] : this.#findClasses(query).slice(0, MOST_FINDINGS),
      passages: oneForEachLesson(passages).slice(0, MOST_FINDINGS),
    };
  }

  /** Where a term is introduced: in bold or in a title if anywhere, or else where it is first used. */
  introductionOf({ term, otherNames }: Term): Passage | undefined {
    const introducing = (name: string): Passage | undefined =>
      this.#passages.find(({ lesson, terms }) => [lesson.title, ...terms].map(spelling).includes(spelling(name)));
    const using = (): Passage | undefined =>
      this.#findPassages(term).find(({ text }) => spelling(text).includes(spelling(term)));
    return introducing(term) ?? using() ?? otherNames.map(introducing).find(Boolean);
  }

  /** The first "Coming from Python" that has the form. */
  lessonOn({ names }: PythonForm): Passage | undefined {
    return this.#passages.find(
      (passage) => passage.section === 'python' && names.some((name) => mentions(passage, name)),
    );
  }

  /** Lessons that talk about the class come before those that only show it in code. */
  lessonsNaming({ name }: ClassOutline): Passage[] {
    const inProse = this.#passages.filter(({ text }) => hasWord(text, name));
    return oneForEachLesson([...inProse, ...this.#passages.filter(({ names }) => names.includes(name))]);
  }
}

const hasWord = (text: string, word: string): boolean => text.split(/[^@\w]+/).includes(word);
const mentions = ({ text, names }: Passage, name: string): boolean => names.includes(name) || hasWord(text, name);

function oneForEachLesson(passages: readonly Passage[]): Passage[] {
  return passages.filter((passage) => passage === passages.find(({ lesson }) => lesson.id === passage.lesson.id));
}

function finderOf<Thing>(things: readonly Thing[], entryOf: (thing: Thing) => Entry): (query: string) => Thing[] {
  const entries = things.map(entryOf);
  const spellings = entries.map(({ names }) => names.map(spelling));
  const index = new MiniSearch({
    fields: ['names', 'text'],
    tokenize: wordsOf,
    processTerm: (word) => (SMALL_WORDS.has(word) ? null : singular(word)),
    searchOptions: { combineWith: 'AND', boost: { names: 5 }, prefix: (word) => word.length > 2 },
  });
  index.addAll(entries.map(({ names, text }, id) => ({ id, names: names.join(' '), text })));

  return (query) => {
    const spelt = spelling(query);
    const place = (id: number): number => spellings[id]?.indexOf(spelt) ?? -1;
    const named = [...entries.keys()]
      .filter((id) => spelt && place(id) >= 0)
      .sort((one, other) => place(one) - place(other));
    const matches = index.search(query);
    const isMisspelt = named.length + matches.length === 0;
    const found = isMisspelt ? index.search(query, { fuzzy: (word) => word.length > 5 && 0.2 }) : matches;
    return [...new Set([...named, ...found.map(({ id }): number => id)])].flatMap((id) => things[id] ?? []);
  };
}

/** A few words of `text` around the first of the query's words that it holds. */
export function extractOf(text: string, query: string): string {
  const places = wordsOf(query).map((word) => text.toLowerCase().indexOf(singular(word)));
  const found = places.find((place) => place >= 0) ?? 0;
  const start = found < 60 ? 0 : text.indexOf(' ', found - 60) + 1;
  const end = text.indexOf(' ', start + 170);
  return `${start > 0 ? '… ' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
}
