import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Token, Tokens } from 'marked';
import type { Block, Walkthrough, Option } from '../../learn/course/lesson.ts';
import { excerpt } from './excerpt.ts';
import { highlight } from './highlight.ts';
import { isContent, toHtml } from './markdown.ts';

export const isFence = (token: Token | undefined, language: string): token is Tokens.Code =>
  token?.type === 'code' && `${token.lang} `.startsWith(`${language} `);

const isCart = (token: Token): boolean => token.type === 'paragraph' && /^::cart\b/.test(token.raw);

/** Turns one section's Markdown into blocks. `root` is the project, from which excerpts are read. */
export function blocksOf(tokens: Token[], section: string, root: string): Block[] {
  const blocks: Block[] = [];
  let steps: Tokens.ListItem[] = [];
  const cart = cartOf(tokens.find(isCart)?.raw ?? '');
  for (const token of tokens.filter((each) => !isFence(each, 'output') && !isCart(each))) {
    const questionId = `${section}-${blocks.filter(({ kind }) => kind === 'question').length + 1}`;
    const block = blockOf(token, questionId, root);
    if (token.type === 'list' && token.ordered) steps = token.items;
    if (block.kind === 'shop')
      block.walkthrough = { ...block.walkthrough, cart, stepsHtml: steps.map((step) => toHtml(step.tokens)) };
    blocks.push(block);
  }
  return blocks;
}

function blockOf(token: Token, questionId: string, root: string): Block {
  if (isFence(token, 'ts run')) return { kind: 'snippet', source: token.text, html: highlight(token.text, 'ts') };
  if (token.type === 'code') return { kind: 'code', html: highlight(token.text, token.lang ?? '') };
  if (token.type === 'list' && token.items[0].task) return question(token.items, questionId);
  if (token.type === 'paragraph' && token.raw.startsWith('::')) return directive(token.raw.trim(), root);
  return { kind: 'prose', html: toHtml([token]) };
}

function question(items: Tokens.ListItem[], id: string): Block {
  const options = items.map((item): Option => {
    const [label, ...explanation] = item.tokens.filter(isContent);
    if (!label || explanation.length === 0) throw new Error(`The option "${item.text}" needs an explanation.`);
    return { html: toHtml([label]), explanationHtml: toHtml(explanation), isRight: Boolean(item.checked) };
  });
  if (options.filter(({ isRight }) => isRight).length !== 1) throw new Error('A question needs exactly one [x].');
  return { kind: 'question', id, options };
}

/** Reads `::cart HOME-010 SPRT-007:2`. */
function cartOf(line: string): Walkthrough['cart'] {
  const [, ...items] = line.trim().split(/\s+/);
  return items.map((item) => {
    const [, sku, quantity = '1'] = /^([\w-]+)(?::([1-9]\d*))?$/.exec(item) ?? [];
    if (!sku) throw new Error(`"${item}" in ::cart is not SKU or SKU:QUANTITY.`);
    return { sku, quantity: Number(quantity) };
  });
}

function directive(line: string, root: string): Block {
  if (line.includes('\n')) throw new Error(`"${line}" needs a blank line after each directive.`);
  // Prettier escapes what looks like emphasis, such as a leading underscore.
  const [name, subject = '', ...rest] = line.replaceAll('\\', '').match(/"[^"]*"|\S+/g) ?? [];
  if (name === '::diagram') return { kind: 'diagram', name: subject };
  if (name === '::tills') return { kind: 'tills' };
  if (name === '::shop' && subject.startsWith('#/')) {
    return { kind: 'shop', walkthrough: { route: subject, label: rest.join(' '), stepsHtml: [], cart: [] } };
  }
  if (name !== '::source')
    throw new Error(`"${line}" is not ::source FILE, ::cart SKU, ::shop #/ROUTE, ::tills or ::diagram NAME.`);
  return { kind: 'excerpt', path: subject, lines: excerpt(subject, readFileSync(join(root, subject), 'utf8'), rest) };
}
