// These modules are written during the build, by src/tooling/xray.ts.

declare module 'virtual:xray/outlines' {
  const outlines: readonly import('./class-outline.ts').ClassOutline[];
  export default outlines;
}

declare module 'virtual:xray/sources' {
  /** Gives each file's text, by its path. */
  export default function loadSources(): Promise<Readonly<Record<string, string>>>;
}
