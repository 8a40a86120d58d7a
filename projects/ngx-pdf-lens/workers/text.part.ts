export { flowOf } from './text/flow';
export { readInserts } from './text/inserts';
export { readPage } from './text/read-page';
export { answer } from './text/service';
