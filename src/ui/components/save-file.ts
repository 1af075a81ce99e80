const LONGEST_NAME = 120;
const TIME_TO_START_MS = 60_000;

/** A name that every system accepts and none reads as a path, made from text that a user may have written. */
export function safeFileName(name: string): string {
  const cleaned = name.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]+/gu, '-').replace(/^[\s.-]+|[\s.]+$/g, '');
  const extension = /\.\w{1,12}$/.exec(cleaned)?.[0] ?? '';
  const stem = [...cleaned.slice(0, cleaned.length - extension.length)].slice(0, LONGEST_NAME).join('');
  return (stem || 'download') + extension;
}

/** Hands a file to the browser's downloads. */
export function saveFile(contents: Blob, name: string): void {
  const link = document.createElement('a');
  // Untyped, so that a browser which opens downloads in a tab cannot run a page or picture as part of this site.
  link.href = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  link.download = safeFileName(name);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), TIME_TO_START_MS);
}
