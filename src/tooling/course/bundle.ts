import { build, type BuildOptions } from 'esbuild';

/** One entry point and all that it imports, as a single classic script. */
export async function bundle(root: string, entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify: true,
    keepNames: true,
    ...options,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}
