// These change the job's document in place, so it has to be one that was opened for the job alone.
export { finishRedaction } from './redact/finish';
export { isolatePages } from './redact/isolate';
export { assemble } from './rewrite/assemble';
export { replayEdits } from './rewrite/replay';
