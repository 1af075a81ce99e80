import ts from 'typescript';

export const parse = (source) => ts.createSourceFile('code.ts', source, ts.ScriptTarget.Latest, true);

/** A declaration that the learner is given whole, and is told that they need not read. */
export const isReadyToUse = (node) => node.getFullText().trimStart().startsWith('/** Ready to use');
