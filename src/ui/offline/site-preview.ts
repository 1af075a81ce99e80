/** Where the preview of a seller's site opens, inside the app's own folder. */
export const PREVIEW_FOLDER = 'preview/';

/** The page fills this cache, and the service worker answers from it. */
export const previewCacheOf = (scope: string): string => `vitrine-preview ${scope}`;
