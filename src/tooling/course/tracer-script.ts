import { build, type Rolldown } from 'vite';
import { lowerDecorators } from '../decorators.ts';
import { xray } from '../xray.ts';

/** The worker that records a run step by step. Its copy of the shop has the X-ray's hooks, which read `#private` fields. */
export async function tracerScript(root: string): Promise<string> {
  const [{ output }] = (await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    plugins: [xray({ trace: true }), lowerDecorators()],
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: 'src/composition/playground/tracer.ts', formats: ['iife'], name: 'guest' },
      rolldownOptions: { output: { keepNames: true } },
    },
  })) as [Rolldown.RolldownOutput];
  return output[0].code;
}
