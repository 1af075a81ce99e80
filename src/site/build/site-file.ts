export interface SiteFile {
  readonly path: string;
  readonly contents: string | Uint8Array<ArrayBuffer>;
}

/** The site's own code, as it was bundled when the app was built. */
export interface SiteCode {
  /** By path. */
  readonly scripts: Readonly<Record<string, string>>;
  readonly styles: string;
  readonly worker: string;
  readonly licences: string;
}
