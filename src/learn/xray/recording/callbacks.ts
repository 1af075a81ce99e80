import type { ClassOutline, MemberOutline } from '../../source/class-outline.ts';
import type { Place } from '../hooks.ts';
import { classesOf, outlineNamed, type KnownClass } from './known-classes.ts';
import { isObject } from './snapshot.ts';
import type { Method } from './wrap-methods.ts';

const CALLBACK = 'callback';

/** A plain function has no outline, so it gets one that says no more than its name and where it is. */
function outlineOfFunction({ author: name, line, path = '' }: Place): ClassOutline {
  const nothing = { summary: '', extends: [], implements: [], creates: [], privateFields: [], members: [] };
  return { name, kind: 'class', path, line, lastLine: line, ...nothing };
}

/** The arrow field or the callback at this place. `self` is the object that it was made for. */
export function methodWrittenAt(place: Place, self: unknown): Method | undefined {
  const { author, line, path } = place;
  const ofSelf = isObject(self) ? classesOf(self).find(({ outline }) => outline.name === author) : undefined;
  const outline = path ? outlineOfFunction(place) : (ofSelf?.outline ?? outlineNamed(author));
  if (!outline) return undefined;
  const known: KnownClass = ofSelf ?? { type: { name: author, prototype: {} }, outline };

  const field = outline.members.find((member) => member.isInField && member.name === place.field);
  if (field)
    return { known, key: field.name, name: field.name, kind: 'method', isStatic: field.isStatic, member: field };
  const member: MemberOutline = {
    ...{ name: CALLBACK, kind: 'method', access: 'private', isStatic: false, isAbstract: false },
    ...{ parameters: [], type: '', line, lastLine: line },
  };
  return { known, key: CALLBACK, name: CALLBACK, kind: CALLBACK, isStatic: false, member };
}
