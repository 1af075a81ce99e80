import type { ClassOutline } from '../../source/class-outline.ts';
import type { Call } from '../recording/trace.ts';

export interface SourcePlace {
  readonly owner: ClassOutline;
  readonly range: readonly [number, number];
  /** Given the file's text, the line to pick out. */
  locate(source: string): number;
}

/** Where a call is in the source: the method that ran, or for an event, the line of the method that announced it. */
export function sourcePlaceOf(call: Call, caller?: Call): SourcePlace {
  const { owner, member } = call.kind === 'event' && caller ? caller : call;
  const { line, lastLine } = member ?? owner;
  return {
    owner,
    range: [line, lastLine],
    locate(source) {
      const lines = source.split('\n').slice(line - 1, lastLine);
      const announcing = lines.flatMap((text, index) => (text.includes('this.changed()') ? line + index : []));
      // With two such lines there is no telling which one ran.
      return call.kind === 'event' && announcing.length === 1 ? announcing[0]! : line;
    },
  };
}
