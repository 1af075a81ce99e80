import { Compiler } from './compiler.ts';

export type Question = { method: keyof Compiler; args: unknown[] };

let compiler: Compiler;

// The first message brings the files to compile against. Each later one is a question, with a port for its answer.
onmessage = ({ data, ports: [port] }: MessageEvent<Question | Record<string, string>>): void => {
  if (!port) {
    compiler = new Compiler(data as Record<string, string>);
    return;
  }
  const { method, args } = data as Question;
  try {
    port.postMessage({ value: Reflect.apply(compiler[method], compiler, args) });
  } catch (error) {
    port.postMessage({ error: String(error) });
  }
};
