/** Made by `src/tooling/site.ts`. */
declare module 'virtual:site-code' {
  const code: import('./build/site-file.ts').SiteCode;
  export default code;
}
