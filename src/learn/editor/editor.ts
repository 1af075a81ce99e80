import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintKeymap } from '@codemirror/lint';
import { Annotation, type Transaction } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import type { CompilerClient } from '../compiler/compiler-client.ts';
import { STYLES } from '../source/highlight.ts';
import { hangingIndent } from '../source/hanging-indent.ts';
import editorCss from './editor.css?inline';
import { typescriptSupport, type TypeStatus } from './typescript-support.ts';

interface Options {
  code: string;
  compiler: CompilerClient;
  onChange: (code: string) => void;
  onRun: () => void;
  onStatus: (status: TypeStatus) => void;
}

/** Marks text that the page put in the editor, which is no edit of the learner's. */
const shown = Annotation.define<true>();
const isEdit = (change: Transaction): boolean => change.docChanged && !change.annotation(shown);

/** Tells the style sheet how far in each line carries on when it wraps. */
const hangingIndents = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const lines = Array.from({ length: doc.lines }, (_, index) => doc.line(index + 1));
  return Decoration.set(
    lines.map(({ text, from }) =>
      Decoration.line({ attributes: { style: `--hang: ${hangingIndent(text)}` } }).range(from),
    ),
  );
});

/** Tab is left alone, so that a keyboard can always leave the editor. Ctrl+] and Ctrl+[ indent. */
export function createEditor(host: HTMLElement, { code, compiler, onChange, onRun, onStatus }: Options): EditorView {
  const run = { key: 'Mod-Enter', run: () => (onRun(), true) };
  return new EditorView({
    doc: code,
    parent: styledShadowRoot(host),
    extensions: [
      keymap.of([run, ...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      lineNumbers(),
      EditorView.lineWrapping,
      hangingIndents,
      history(),
      indentOnInput(),
      closeBrackets(),
      bracketMatching(),
      highlightActiveLine(),
      highlightSpecialChars(),
      typescriptLanguage,
      syntaxHighlighting(STYLES),
      typescriptSupport(compiler, onStatus),
      EditorView.editorAttributes.of({ class: 'syntax' }),
      EditorView.contentAttributes.of({ 'aria-label': 'Code editor', tabindex: '0' }),
      EditorView.updateListener.of(
        ({ transactions, state }) => transactions.some(isEdit) && onChange(state.doc.toString()),
      ),
    ],
  });
}

/** Replaces the text as one edit, which can be undone. */
export function showCode(view: EditorView, code: string): void {
  const { doc } = view.state;
  // The editor has one kind of line end, so its text may differ from the same code saved on Windows.
  if (view.state.toText(code).eq(doc)) return;
  view.dispatch({ changes: { from: 0, to: doc.length, insert: code }, annotations: shown.of(true) });
}

/** In a document CodeMirror adds a `<style>` element, which the app's policy forbids. In a shadow root it needs none. */
function styledShadowRoot(host: HTMLElement): ShadowRoot {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(editorCss);
  root.adoptedStyleSheets = [sheet];
  return root;
}
