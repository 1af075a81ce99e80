/** Small choices that belong to this browser and not to a shop. Where storage is forbidden they are forgotten. */
export const preferences = {
  get(key: string): string | undefined {
    try {
      return localStorage.getItem(`vitrine:${key}`) ?? undefined;
    } catch {
      return undefined;
    }
  },

  set(key: string, value: string | undefined): void {
    try {
      if (value === undefined) localStorage.removeItem(`vitrine:${key}`);
      else localStorage.setItem(`vitrine:${key}`, value);
    } catch {
      // A forgotten preference is not worth an error message.
    }
  },
};
