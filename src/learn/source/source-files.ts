const learnerFiles = new Map<string, string>();
let shopFiles: Readonly<Record<string, string>> | undefined;

const loadShopFiles = async (): Promise<Readonly<Record<string, string>>> =>
  (await import('virtual:xray/sources')).default();

/** The text of one of the shop's source files, or of the learner's. The shop's are fetched the first time one is asked for. */
export async function loadSource(path: string): Promise<string> {
  const source = learnerFiles.get(path) ?? (shopFiles ??= await loadShopFiles())[path];
  if (typeof source !== 'string') throw new Error(`There is no source file called ${path}.`);
  return source;
}

export function addLearnerFile(path: string, source: string): void {
  learnerFiles.set(path, source);
}
