import { createSystem, createVirtualTypeScriptEnvironment, type VirtualTypeScriptEnvironment } from '@typescript/vfs';
import ts from 'typescript';
import { outlinesOf, prepareForXray } from '../xray/learner-code.ts';
import { addSteps } from './add-steps.ts';
import { addCheckpoints } from './checkpoints.ts';
import { addErrorReports } from './error-reports.ts';
import { LIBRARIES, MODULE_FILES, SANDBOX_GLOBALS } from './modules.ts';
import type { Problem, Program, SteppedProgram } from './program.ts';

export interface Suggestion {
  label: string;
  kind: string;
  rank: string;
}

export interface Explanation {
  signature: string;
  documentation: string;
}

const LEARNER_FILE = '/your-code.ts';
const GLOBALS_FILE = '/globals.d.ts';

const LANGUAGE: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  moduleDetection: ts.ModuleDetectionKind.Force,
  strict: true,
};

const CHECKING: ts.CompilerOptions = {
  ...LANGUAGE,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: LIBRARIES,
  types: [],
  noImplicitOverride: true,
  noUncheckedIndexedAccess: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  paths: Object.fromEntries(Object.entries(MODULE_FILES).map(([name, file]) => [name, [`/${file}`]])),
};

/** TypeScript's language service, looking at one file of a learner's beside the shop's own source. */
export class Compiler {
  readonly #environment: VirtualTypeScriptEnvironment;
  #source = '';

  /** `files` holds the standard library and the shop's source, by absolute path. */
  constructor(files: Record<string, string>) {
    const all = new Map(Object.entries({ ...files, [GLOBALS_FILE]: SANDBOX_GLOBALS, [LEARNER_FILE]: '\n' }));
    const roots = [LEARNER_FILE, GLOBALS_FILE];
    this.#environment = createVirtualTypeScriptEnvironment(createSystem(all), roots, ts, CHECKING);
  }

  problems(source: string): Problem[] {
    const service = this.#serviceFor(source);
    const syntax = service.getSyntacticDiagnostics(LEARNER_FILE);
    const diagnostics = syntax.length > 0 ? syntax : service.getSemanticDiagnostics(LEARNER_FILE);
    return diagnostics.map(({ start = 0, length = 0, messageText }) => ({
      from: Math.min(start, source.length),
      to: Math.min(start + length, source.length),
      line: source.slice(0, start).split('\n').length,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
  }

  suggestions(source: string, position: number): Suggestion[] {
    const completions = this.#serviceFor(source).getCompletionsAtPosition(LEARNER_FILE, position, {});
    return (completions?.entries ?? []).map(({ name, kind, sortText }) => ({ label: name, kind, rank: sortText }));
  }

  /** The type and doc comment of the name at `position`, or of the suggestion `label` there. */
  explain(source: string, position: number, label?: string): Explanation | undefined {
    const service = this.#serviceFor(source);
    const found = label
      ? service.getCompletionEntryDetails(LEARNER_FILE, position, label, undefined, undefined, undefined, undefined)
      : service.getQuickInfoAtPosition(LEARNER_FILE, position);
    if (!found) return undefined;
    return {
      signature: ts.displayPartsToString(found.displayParts),
      documentation: ts.displayPartsToString(found.documentation),
    };
  }

  compile(source: string): Program {
    const isRunnable = this.#serviceFor(source).getSyntacticDiagnostics(LEARNER_FILE).length === 0;
    return {
      source,
      script: isRunnable ? toScript(source, [addCheckpoints]) : '',
      problems: this.problems(source),
      isRunnable,
    };
  }

  /** The same program, with the hooks that let the X-ray show its classes. */
  compileForXray(source: string): string {
    return toScript(prepareForXray(source), [addCheckpoints, addErrorReports]);
  }

  /** It needs no checkpoints, because the number of steps is limited. */
  compileForStepping(source: string): SteppedProgram {
    return { script: toScript(addSteps(source), []), outlines: outlinesOf(source) };
  }

  /** A lesson's checks are trusted, so they need neither checking nor checkpoints. */
  compileChecks(source: string): string {
    return toScript(source, []);
  }

  #serviceFor(source: string): ts.LanguageService {
    // The virtual file system takes an empty file for a missing one, hence the line end.
    if (source !== this.#source) this.#environment.updateFile(LEARNER_FILE, `${source}\n`);
    this.#source = source;
    return this.#environment.languageService;
  }
}

/** Targeting ES2022 rewrites decorators and `using` into what every browser runs. */
function toScript(source: string, before: ts.TransformerFactory<ts.SourceFile>[]): string {
  const compilerOptions = { ...LANGUAGE, module: ts.ModuleKind.CommonJS };
  return ts.transpileModule(source, { fileName: LEARNER_FILE, compilerOptions, transformers: { before } }).outputText;
}
