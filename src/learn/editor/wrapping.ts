import { Decoration, EditorView } from '@codemirror/view';
import { hangingIndent } from '../source/hanging-indent.ts';

const hangs = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const lines = Array.from({ length: doc.lines }, (_, index) => doc.line(index + 1));
  return Decoration.set(
    lines.map(({ text, from }) =>
      Decoration.line({ attributes: { style: `--hang: ${hangingIndent(text)}` } }).range(from),
    ),
  );
});

export const wrapUnderIndent = [EditorView.lineWrapping, hangs];
