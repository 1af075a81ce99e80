import 'fake-indexeddb/auto';

// PouchDB reads this when it opens a database, and Node 20 has no `navigator`.
globalThis.navigator ??= { userAgent: 'Node.js' };
