import { gunzipSync, strFromU8 } from 'fflate';

const learnerFiles = new Map<string, string>();
let shopFiles: Readonly<Record<string, string>> | undefined;

async function fetchShopFiles(): Promise<Record<string, string>> {
  const response = await fetch((await import('virtual:xray/sources')).default);
  if (!response.ok) throw new Error('The source could not be fetched.');
  return JSON.parse(strFromU8(gunzipSync(new Uint8Array(await response.arrayBuffer())))) as Record<string, string>;
}

/** The text of one of the shop's source files, or of the learner's. The shop's are fetched the first time one is asked for. */
export async function loadSource(path: string): Promise<string> {
  const source = learnerFiles.get(path) ?? (shopFiles ??= await fetchShopFiles())[path];
  if (typeof source !== 'string') throw new Error(`There is no source file called ${path}.`);
  return source;
}

export function addLearnerFile(path: string, source: string): void {
  learnerFiles.set(path, source);
}
