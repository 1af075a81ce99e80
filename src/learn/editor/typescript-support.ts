import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { linter, type Diagnostic } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { hoverTooltip, type EditorView, type Tooltip } from '@codemirror/view';
import type { CompilerClient } from '../compiler/compiler-client.ts';
import type { Explanation } from '../compiler/compiler.ts';

/** How many errors TypeScript finds, once it is there to ask. */
export type TypeStatus = 'starting' | 'unavailable' | number;

/** TypeScript's kinds of name, where CodeMirror's icons call them something else. */
const ICONS: Record<string, string> = { const: 'constant', let: 'variable', getter: 'property', alias: 'class' };
const NAME = /#?[\w$]*/;

/** Errors, completion and hover, all answered by the real compiler. */
export function typescriptSupport(compiler: CompilerClient, onStatus: (status: TypeStatus) => void): Extension {
  async function errors({ state }: EditorView): Promise<Diagnostic[]> {
    const problems = await compiler.ask((worker) => worker.problems(state.doc.toString())).catch(() => undefined);
    onStatus(problems?.length ?? 'unavailable');
    return (problems ?? []).map(({ from, to, message }) => ({ from, to, message, severity: 'error' }));
  }

  async function explanation(source: string, position: number, label?: string): Promise<HTMLElement | null> {
    const found = await compiler.ask((worker) => worker.explain(source, position, label)).catch(() => undefined);
    return found ? explanationCard(found) : null;
  }

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    if (!context.explicit && !context.matchBefore(/[\w$#.@]/)) return null;
    const source = context.state.doc.toString();
    const suggestions = await compiler.ask((worker) => worker.suggestions(source, context.pos)).catch(() => []);
    return {
      from: context.matchBefore(NAME)?.from ?? context.pos,
      validFor: /^#?[\w$]*$/,
      options: suggestions.map(({ label, kind, rank }) => ({
        label,
        type: ICONS[kind] ?? kind,
        boost: -Number.parseInt(rank, 10) || -99,
        info: () => explanation(source, context.pos, label),
      })),
    };
  }

  async function hover({ state }: EditorView, position: number): Promise<Tooltip | null> {
    const word = state.wordAt(position);
    const dom = word && (await explanation(state.doc.toString(), word.from));
    return dom && { pos: word.from, end: word.to, create: () => ({ dom }) };
  }

  return [linter(errors, { delay: 400 }), autocompletion({ override: [complete] }), hoverTooltip(hover)];
}

function explanationCard({ signature, documentation }: Explanation): HTMLElement {
  const card = document.createElement('div');
  card.className = 'explanation';
  card.appendChild(document.createElement('code')).textContent = signature;
  if (documentation) card.appendChild(document.createElement('p')).textContent = documentation;
  return card;
}
