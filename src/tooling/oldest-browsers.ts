/** The oldest browsers that the shop supports. The build is written for them, and a test checks what it uses. */
export const OLDEST_BROWSERS = { chrome: '111', edge: '111', firefox: '128', safari: '16.4', ios: '16.4' } as const;
