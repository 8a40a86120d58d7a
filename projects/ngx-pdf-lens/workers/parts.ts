// Code that painting does not need is in scripts of its own, which get pdf.js from this worker.
import * as worker from 'pdfjs-dist/build/pdf.worker.mjs';
import type { MissingAssetReport } from '../src/lib/engine/worker-messages';

interface Parts {
  rewriter: typeof import('./rewriter.part');
  text: typeof import('./text.part');
  writer: typeof import('./writer.part');
}

/** The build wraps each part in such a function. */
const scope = globalThis as { parts?: { [Name in keyof Parts]?: (require: () => unknown) => Parts[Name] } };
const started: Partial<Parts> = {};
let failures = 0;

const urlOf = (name: keyof Parts) => new URL(`${name}.part.js`, import.meta.url).href;

/** Never fails: that is told when the part is needed. */
export async function fetchPart(name: keyof Parts): Promise<void> {
  const url = urlOf(name);
  // A browser remembers a failed import by its URL.
  if (!scope.parts?.[name]) await import(failures ? `${url}?${failures}` : url).catch(() => failures++);
}

export async function loadPart<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
  await fetchPart(name);
  const url = urlOf(name);
  const part = (started[name] ??= scope.parts?.[name]?.(() => worker));
  if (part) return part;
  postMessage({ missingAsset: url } satisfies MissingAssetReport);
  throw new Error(`${url} could not be loaded`);
}
