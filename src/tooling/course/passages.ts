import type { Block, Lesson, Passage } from '../../learn/course/lesson.ts';

const ESCAPED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** A question's options are left out, so that a search result cannot give away its answer. */
export function passagesOf({ id, label, title, summary, sections }: Lesson): Passage[] {
  return sections.map(({ kind, blocks }, index) => {
    const prose = blocks.map((block) => (block.kind === 'prose' ? block.html : '')).join(' ');
    const explanations = blocks.flatMap((block) => (block.kind === 'question' ? block.options : []));
    const bold = [prose, ...explanations.map(({ explanationHtml }) => explanationHtml)].join(' ');
    return {
      lesson: { id, label, title },
      section: kind,
      text: `${index === 0 ? summary : ''} ${textOf(prose)}`.trim(),
      terms: [...bold.matchAll(/<strong>(.*?)<\/strong>/g)].map(([, term = '']) => textOf(term)),
      names: [...new Set(textOf(blocks.map(codeOf).join(' ')).match(/@?[A-Za-z_]\w{2,}/g))],
    };
  });
}

function codeOf(block: Block): string {
  if (block.kind === 'excerpt') return block.lines.map(({ html }) => html).join(' ');
  return block.kind === 'code' || block.kind === 'snippet' ? block.html : '';
}

const textOf = (html: string): string =>
  html
    .replace(/<.*?>/g, '')
    .replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => ESCAPED[name] ?? '')
    .replace(/\s+/g, ' ')
    .trim();
