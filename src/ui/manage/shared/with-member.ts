/** The list with `name` in it or out of it, as a checkbox says. */
export function withMember(names: readonly string[], name: string, isMember: boolean): string[] {
  return isMember ? [...new Set([...names, name])] : names.filter((other) => other !== name);
}
