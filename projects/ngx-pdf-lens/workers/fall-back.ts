// An app's polyfills can make its page look newer than its workers are.
import { runsModernBuild } from '../src/lib/engine/modern-build';

if (!runsModernBuild()) {
  await import(new URL('pdf.legacy.worker.js', import.meta.url).href);
  // That build has taken over, so the rest of this one must never run.
  await new Promise(() => undefined);
}
