import { build, type PluginOption, type Rolldown } from 'vite';
import { lowerDecorators } from '../decorators.ts';
import { xray } from '../xray.ts';

/** Builds a script for the sandbox, with the X-ray's hooks in its copy of the shop. The script is the first file. */
export async function buildWithHooks(
  root: string,
  entry: string,
  plugins: PluginOption[] = [],
): Promise<Rolldown.RolldownOutput['output']> {
  const [{ output }] = (await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    plugins: [xray({ trace: true }), lowerDecorators(), ...plugins],
    build: {
      write: false,
      target: 'es2022',
      lib: { entry, formats: ['iife'], name: 'guest' },
      rolldownOptions: { output: { keepNames: true } },
    },
  })) as [Rolldown.RolldownOutput];
  return output;
}

/** The worker that records a run step by step. It needs the hooks in order to read the shop's `#private` fields. */
export async function tracerScript(root: string): Promise<string> {
  const [script] = await buildWithHooks(root, 'src/composition/playground/tracer.ts');
  return script.code;
}
