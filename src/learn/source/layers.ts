/** Calls on the classes in these folders of `src` are recorded. */
export const TRACED_LAYERS = ['domain', 'app', 'adapters'];

/** The source in these can be read in the browser, and drawn as class diagrams. */
export const SHOWN_LAYERS = [...TRACED_LAYERS, 'storage'];
