import { basename } from 'node:path';
import type { Rolldown } from 'vite';
import type { OptionalFeature } from '../ui/offline/wanted-features.ts';

/** Where each feature's code starts. These modules are only imported dynamically. */
const ENTRANCES: Record<OptionalFeature, readonly string[]> = {
  scanner: ['src/ui/camera/wasm-decoder.ts'],
  sharing: [
    'src/composition/browser-sharing.ts',
    'src/ui/manage/devices/sharing/screens.ts',
    'src/storage/journal/stored-journal.ts',
    'src/storage/journal/recorder.ts',
  ],
  publishing: ['src/composition/online.ts', 'src/ui/manage/online/OnlinePage.svelte'],
};

type BuiltFile = Rolldown.OutputBundle[string];

/** For each built file that only optional features need, the names of those features. */
export function featuresByFile(bundle: Rolldown.OutputBundle): Map<string, string[]> {
  const files = Object.values(bundle);
  const mentions = new Map(files.map((file) => [file, mentionedBy(file, files)]));
  const entrancesOf = (paths: readonly string[]): BuiltFile[] => paths.flatMap((path) => filesAt(path, files));
  const allEntrances = entrancesOf(Object.values(ENTRANCES).flat());

  function reachedFrom(starts: readonly BuiltFile[]): Set<BuiltFile> {
    const reached = new Set(starts);
    for (const file of reached) {
      for (const next of mentions.get(file) ?? []) if (!allEntrances.includes(next)) reached.add(next);
    }
    return reached;
  }

  const everyday = reachedFrom(files.filter((file) => file.type === 'chunk' && file.isEntry));
  const features = new Map<string, string[]>();
  for (const [feature, paths] of Object.entries(ENTRANCES)) {
    for (const file of reachedFrom(entrancesOf(paths))) {
      if (!everyday.has(file)) features.set(file.fileName, [...(features.get(file.fileName) ?? []), feature]);
    }
  }
  return features;
}

function filesAt(path: string, files: readonly BuiltFile[]): BuiltFile[] {
  const chunks = files.filter((file) => file.type === 'chunk' && file.moduleIds.some((id) => id.endsWith(path)));
  if (chunks.length === 0) throw new Error(`${path} starts an optional feature, but is not in the build.`);
  return chunks;
}

/** Names have a hash in them, so finding one in a file's text covers imports, styles, workers and WebAssembly alike. */
function mentionedBy(file: BuiltFile, files: readonly BuiltFile[]): BuiltFile[] {
  if (!/^assets\/.*\.(js|css)$/.test(file.fileName)) return [];
  const text = file.type === 'chunk' ? file.code : Buffer.from(file.source).toString();
  const names = new Set(text.match(/[\w.-]+-[\w-]{8}\.\w+/g));
  return files.filter(({ fileName }) => names.has(basename(fileName)));
}
