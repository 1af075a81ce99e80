import type { ClassOutline, MemberOutline, ParameterOutline } from '../../source/class-outline.ts';
import { descendantsOf, isClass, isField, isFunctionField, membersOf, privateFieldsOf, type Syntax } from './syntax.ts';

function kindOf(member: Syntax): MemberOutline['kind'] {
  if (isField(member)) return isFunctionField(member) ? 'method' : 'field';
  if (member.kind === 'constructor') return 'new';
  return member.kind === 'get' || member.kind === 'set' ? member.kind : 'method';
}

/** Lists the classes, interfaces and enums in one file, with their members and the lines they are on. */
export function outline(path: string, source: string, program: Syntax): ClassOutline[] {
  const lineStarts = [0, ...[...source.matchAll(/\n/g)].map((match) => match.index + 1)];
  const lineAt = (offset: number): number => lineStarts.findLastIndex((start) => start <= offset) + 1;
  const textOf = (node: Syntax): string => source.slice(node.start, node.end).replace(/\s+/g, ' ');
  const typeOf = (annotation?: Syntax | null): string => (annotation ? textOf(annotation).replace(/^: ?/, '') : '');

  const enums = descendantsOf(program).filter(({ type }) => type === 'TSEnumDeclaration');

  function outlineEnum(type: Syntax): ClassOutline {
    const lines = (node: Syntax): Pick<ClassOutline, 'line' | 'lastLine'> => ({
      line: lineAt(node.start),
      lastLine: lineAt(node.end),
    });
    const members = descendantsOf(type).filter((node) => node.type === 'TSEnumMember');
    const plain = {
      kind: 'field',
      access: 'public',
      isStatic: false,
      isAbstract: false,
      parameters: [],
      type: '',
    } as const;
    return {
      ...{ name: type.id?.name ?? '', kind: 'enum', path, ...lines(type), summary: commentBefore(type) },
      ...{ extends: [], implements: [], creates: [], privateFields: [] },
      members: members.map((member) => ({ ...plain, name: textOf(member), ...lines(member) })),
    };
  }

  function outlineType(type: Syntax): ClassOutline {
    const members = membersOf(type).filter((member) => member.key);
    const constructor = members.find((member) => member.kind === 'constructor');
    const parameterFields = constructor?.value?.params?.filter((parameter) => parameter.parameter) ?? [];
    const namesIn = (clauses: Syntax[] = []): string[] => clauses.flatMap((clause) => clause.expression?.name ?? []);
    const created = descendantsOf(type).filter((node) => node.type === 'NewExpression');
    return {
      name: type.id?.name ?? '',
      kind: !isClass(type) ? 'interface' : type.abstract ? 'abstract class' : 'class',
      path,
      line: lineAt(type.id?.start ?? type.start),
      lastLine: lineAt(type.end),
      summary: commentBefore(type),
      extends: type.superClass?.name ? [type.superClass.name] : namesIn(type.extends),
      implements: namesIn(type.implements),
      creates: [...new Set(created.flatMap((node) => node.callee?.name ?? []))],
      privateFields: privateFieldsOf(type),
      members: [...parameterFields, ...members].map(outlineMember),
    };
  }

  function outlineMember(member: Syntax): MemberOutline {
    const declared = member.parameter?.left ?? member.parameter ?? member;
    const key = member.key ?? declared;
    const signature = kindOf(member) === 'field' ? undefined : (member.value ?? member);
    const isPrivateName = key.type === 'PrivateIdentifier';
    return {
      name: member.computed ? `[${textOf(key)}]` : `${isPrivateName ? '#' : ''}${key.name ?? textOf(key)}`,
      kind: kindOf(member),
      access: isPrivateName ? 'private' : (member.accessibility ?? 'public'),
      isStatic: Boolean(member.static),
      isAbstract: Boolean(member.abstract) || member.type.startsWith('TSAbstract'),
      isOptional: member.optional || undefined,
      isInField: isFunctionField(member) || undefined,
      parameters: (signature?.params ?? []).map(outlineParameter),
      type:
        typeOf(signature ? signature.returnType : declared.typeAnnotation) ||
        evidentType(member.value ?? member.parameter?.right),
      line: lineAt(key.start),
      lastLine: lineAt(member.end),
    };
  }

  function outlineParameter(declared: Syntax): ParameterOutline {
    const parameter = declared.parameter ?? declared;
    const named = parameter.left ?? parameter.argument ?? parameter;
    return {
      name: named.name ?? '{…}',
      type: typeOf(named.typeAnnotation) || evidentType(parameter.right),
      isOptional: Boolean(parameter.optional) || named !== parameter,
    };
  }

  /** `quantity = 1` and `#lines = new Map<string, CartLine>()` have no annotation, but their types are plain to see. */
  function evidentType(value?: Syntax | null): string {
    if (value?.type === 'Literal') return typeof value.value;
    if (value?.object?.name && enums.some(({ id }) => id?.name === value.object?.name)) return value.object.name;
    return value?.type === 'NewExpression' ? textOf(value).replace(/^new |\(.*$/g, '') : '';
  }

  /** The first paragraph of the doc comment that ends on the line above `node`. */
  function commentBefore(node: Syntax): string {
    const above = source.slice(0, lineStarts[lineAt(node.start) - 1]).trimEnd();
    if (!above.endsWith('*/')) return '';
    const comment = above.slice(above.lastIndexOf('/*'), -2).replace(/^\/\*+|^[ \t]*\*/gm, '');
    const [firstParagraph = ''] = comment.trim().split(/\n\s*\n/);
    return firstParagraph.replace(/\s+/g, ' ');
  }

  return descendantsOf(program)
    .filter((node) => (isClass(node) || node.type === 'TSInterfaceDeclaration') && node.id)
    .map(outlineType)
    .concat(enums.map(outlineEnum));
}
