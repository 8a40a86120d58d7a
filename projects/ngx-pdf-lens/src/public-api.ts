// Nothing but `export *`. A bundler passes through those, so a part that the viewer loads on demand stays out of an
// app's first chunk. One named export here would pull all of them in.
export * from './api/core';
export * from './api/findbar';
export * from './api/sidebar';
export * from './api/menu';
export * from './api/dialog';
export * from './api/all';
export * from './api/internal';
export * from './api/matching';
