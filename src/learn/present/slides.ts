import type { Block, Lesson, Section } from '../course/lesson.ts';

type Of<Kind extends Block['kind']> = Extract<Block, { kind: Kind }>;
type Figure = Of<'code' | 'snippet' | 'excerpt' | 'diagram' | 'tills'>;

/** One screen of a lesson. */
export interface Slide {
  section: Section['kind'];
  /** Its place in its section, from 1. */
  step: number;
  /** Prose, then perhaps a question or the button to the shop. */
  text: Block[];
  figure?: Figure;
  /** The exercise's last screen has the editor beside it. */
  hasEditor: boolean;
}

type Screen = Pick<Slide, 'text' | 'figure'>;

/** These fill a screen of 1280 × 720 in type that can be read from the back of a room. */
const MOST_CHARACTERS = 520;
const MOST_CHARACTERS_BY_A_FIGURE = 420;
/** A task is looked back at while its code is written, so more of it stays on one screen. */
const MOST_CHARACTERS_OF_A_TASK = 1200;
const MOST_EXCERPT_LINES = 17;

export function slidesOf({ sections }: Lesson): Slide[] {
  return sections.flatMap(({ kind, blocks }) =>
    screensOf(blocks, kind === 'exercise' ? MOST_CHARACTERS_OF_A_TASK : MOST_CHARACTERS).map((screen, index, all) => ({
      ...screen,
      section: kind,
      step: index + 1,
      hasEditor: kind === 'exercise' && index === all.length - 1,
    })),
  );
}

function screensOf(blocks: Block[], pageLength: number): Screen[] {
  const screens: Screen[] = [];
  let prose: Block[] = [];
  for (const block of blocks) {
    if (block.kind === 'prose') {
      prose.push(block);
      continue;
    }
    const last = screens.at(-1);
    if (block.kind === 'question' && last?.figure && !last.text.some(({ kind }) => kind === 'question')) {
      last.text.push(...prose, block);
    } else {
      screens.push(...screensEndingIn(block, pagesOf(prose, pageLength)));
    }
    prose = [];
  }
  return [...screens, ...pagesOf(prose, pageLength).map((text) => ({ text }))];
}

/** A block shares its screen with the prose that leads up to it. */
function screensEndingIn(block: Exclude<Block, Of<'prose'>>, pages: Block[][]): Screen[] {
  const lead = pages.pop() ?? [];
  const earlier = pages.map((text) => ({ text }));
  if (block.kind === 'question' || block.kind === 'shop') return [...earlier, { text: [...lead, block] }];
  const isTooLong = block.kind !== 'snippet' && block.kind !== 'tills' && lengthOf(lead) > MOST_CHARACTERS_BY_A_FIGURE;
  if (isTooLong) earlier.push({ text: lead });
  return [...earlier, ...partsOf(block).map((figure, index) => ({ text: index > 0 || isTooLong ? [] : lead, figure }))];
}

/** A heading starts a page, and never ends one. Nor does the sentence that leads into a list, a table or a quotation. */
function pagesOf(prose: Block[], pageLength: number): Block[][] {
  const pages: Block[][] = [];
  for (const block of prose) {
    const page = pages.at(-1);
    const isUnfinished =
      page?.length === 1 && (opensWith(page[0], /^<h\d/) || opensWith(block, /^<(ol|ul|table|blockquote)/));
    const fits = page && (isUnfinished || lengthOf([...page, block]) <= pageLength);
    if (fits && !opensWith(block, /^<h\d/)) page.push(block);
    else pages.push([block]);
  }
  return pages;
}

const htmlOf = (block: Block | undefined): string => (block?.kind === 'prose' ? block.html : '');
const opensWith = (block: Block | undefined, tag: RegExp): boolean => tag.test(htmlOf(block));
const lengthOf = (prose: Block[]): number => prose.map(htmlOf).join('').replace(/<.*?>/g, '').length;

function partsOf(figure: Figure): Figure[] {
  if (figure.kind === 'snippet') return [withoutImports(figure)];
  if (figure.kind !== 'excerpt') return [figure];
  return inRuns(figure.lines).map((lines) => ({ ...figure, lines }));
}

/** Cuts a long excerpt into even runs, at a gap between members where there is one near. */
function inRuns(lines: Of<'excerpt'>['lines']): Of<'excerpt'>['lines'][] {
  if (lines.length <= MOST_EXCERPT_LINES) return [lines];
  const even = Math.ceil(lines.length / Math.ceil(lines.length / MOST_EXCERPT_LINES));
  const gaps = [...lines.keys()].filter((at) => !lines[at]?.number || !lines[at].html.trim());
  const near = gaps.filter((at) => at >= even / 2 && at <= MOST_EXCERPT_LINES && at < lines.length - 3);
  const [cut = even] = near.toSorted((one, other) => Math.abs(one - even) - Math.abs(other - even));
  return [lines.slice(0, cut), ...inRuns(lines.slice(lines[cut]?.html.trim() ? cut : cut + 1))];
}

/** The imports are still run. They are only left off the screen. */
function withoutImports(snippet: Of<'snippet'>): Of<'snippet'> {
  const [imports = ''] = /^(?:import [^;]*;\n+)*/.exec(snippet.source) ?? [];
  return {
    ...snippet,
    html: snippet.html
      .split('\n')
      .slice(imports.split('\n').length - 1)
      .join('\n'),
  };
}
