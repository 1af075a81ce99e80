import { layerOf, type ClassOutline, type MemberOutline } from '../source/class-outline.ts';
import { conceptOf, type ModelledClass } from './class-model.ts';
import { LETTER_WIDTH } from './lettering.ts';

const TITLE_LETTER_WIDTH = 8.5;
export const LINE_HEIGHT = 18;
export const PADDING = 12;

const LONGEST_LINE = 34;
const MOST_FIELDS = 4;
const MOST_METHODS = 7;

/** What is written in one class's box, and how large that makes it. */
export interface ClassBox extends ModelledClass {
  readonly note: string;
  readonly headHeight: number;
  /** Fields, then methods, each with the distance from the top of the box to its dividing line. */
  readonly sections: readonly { readonly top: number; readonly lines: readonly BoxLine[] }[];
  readonly width: number;
  readonly height: number;
}

export interface BoxLine {
  readonly text: string;
  readonly isAbstract?: boolean;
  readonly isAside?: boolean;
}

export function classBox(modelled: ModelledClass, showsMembers: boolean): ClassBox {
  const { outline, isGuest } = modelled;
  const note = noteOn(modelled);
  const headHeight = note ? 50 : 44;
  const sections = [];
  let height = headHeight;
  for (const lines of showsMembers && !isGuest ? sectionsOf(outline) : []) {
    sections.push({ top: height, lines });
    height += lines.length * LINE_HEIGHT + PADDING;
  }
  const texts = [note, ...sections.flatMap(({ lines }) => lines.map(({ text }) => text))];
  const widest = Math.max(outline.name.length * TITLE_LETTER_WIDTH, ...texts.map((text) => text.length * LETTER_WIDTH));
  return { ...modelled, note, headHeight, sections, width: Math.ceil(widest) + 2 * PADDING, height };
}

function noteOn({ outline, isGuest }: ModelledClass): string {
  const kind = { class: '', 'abstract class': '«abstract»', interface: '«interface»', enum: '«enum»' }[outline.kind];
  const isObservable = !isGuest && outline.extends.includes('Observable');
  return [kind, isObservable && '«observable»', isGuest && `in ${conceptOf(outline)}`].filter(Boolean).join(' ');
}

function sectionsOf(outline: ClassOutline): BoxLine[][] {
  return (layerOf(outline) === 'learner' ? everyMember(outline) : mainMembers(outline)).filter(
    ({ length }) => length > 0,
  );
}

/** Whoever wrote a class expects to find all of it, in the order in which they wrote it. */
function everyMember({ members }: ClassOutline): BoxLine[][] {
  const lines = (areFields: boolean): BoxLine[] =>
    firstLines(
      members.filter(({ kind }) => (kind === 'field') === areFields),
      Infinity,
    );
  return [lines(true), lines(false)];
}

function mainMembers({ members }: ClassOutline): BoxLine[][] {
  const fields = members.filter(({ kind, isStatic }) => kind === 'field' && !isStatic);
  const methods = members.filter(({ kind, access }) => (kind === 'method' || kind === 'get') && access !== 'private');
  // What a subclass must supply comes first, then what the object does, and last what it can be asked.
  const rank = (member: MemberOutline): number =>
    member.isAbstract ? 0 : member.kind === 'get' || member.isStatic ? 2 : 1;
  methods.sort((a, b) => rank(a) - rank(b));
  return [firstLines(fields, MOST_FIELDS), firstLines(methods, MOST_METHODS)];
}

function firstLines(members: readonly MemberOutline[], most: number): BoxLine[] {
  const lines = members.map((member) => ({ text: fitted(member), isAbstract: member.isAbstract }));
  if (lines.length <= most + 1) return lines;
  return [...lines.slice(0, most), { text: `and ${lines.length - most} more`, isAside: true }];
}

export function memberInWords({ name, kind, isStatic, isOptional, parameters, type }: MemberOutline): string {
  const inputs = parameters.map((parameter) => parameter.name).join(', ');
  const head = `${isStatic ? 'static ' : ''}${kind === 'set' ? 'set ' : ''}${name}${isOptional ? '?' : ''}${kind !== 'field' && kind !== 'get' ? `(${inputs})` : ''}`;
  return type && type !== 'void' ? `${head}: ${type}` : head;
}

/** Says as much about a member as fits on a line. */
function fitted(member: MemberOutline): string {
  const untyped = memberInWords({ ...member, type: '' });
  const fitting = [memberInWords(member), untyped].find((text) => text.length <= LONGEST_LINE);
  return fitting ?? untyped.replace(/\(.+\)/, '(…)');
}
