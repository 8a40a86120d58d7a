import { onAbort } from '../core/async';
import { PdfError } from '../core/error';
import { trustedWorkerUrl } from '../core/trusted-types';
import { missingAsset } from './assets';

const PARTS = ['text', 'writer'];

function relayTo(url: string, type: WorkerType, extraParts: readonly string[]): string {
  // A policy's `worker-src` covers these imports, and would not cover the worker's own later ones.
  const parts = /\/pdf\.[^/]+$/.test(url) ? [...PARTS, ...extraParts].map((name) => `${name}.part.js`) : [];
  const quoted = [...parts, url].map((path) => JSON.stringify(new URL(path, url)));
  // A classic worker has only the dynamic kind.
  const imports = quoted.map((path) =>
    type === 'module' ? `import ${path};` : `import(${path}).catch(reportError);`,
  );
  return URL.createObjectURL(new Blob(imports, { type: 'text/javascript' }));
}

/** Starts one of our workers, which ends when the signal aborts. Each posts a message once it runs. */
export function startWorker(
  url: string,
  signal: AbortSignal,
  type: WorkerType = 'module',
  extraParts: readonly string[] = [],
): Promise<Worker> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    // A worker's script has to be of the page's origin, but may import from another.
    const relay = new URL(url).origin === location.origin ? null : relayTo(url, type, extraParts);
    let worker: Worker | undefined;
    onAbort(signal, () => {
      worker?.terminate();
      if (relay) URL.revokeObjectURL(relay);
      reject(signal.reason);
    });
    try {
      const started = (worker = new Worker(trustedWorkerUrl(relay ?? url), { type }));
      const fail = (event: Event) => void missingAsset(url, event).then(reject);
      const succeed = () => {
        started.removeEventListener('error', fail);
        resolve(started);
      };
      started.addEventListener('message', succeed, { once: true, signal });
      started.addEventListener('error', fail, { signal });
    } catch (cause) {
      // The constructor throws before any request, so the file is not to blame.
      const remedy = 'A content security policy has to allow it, and to list ngx-pdf-lens in trusted-types.';
      reject(new PdfError('assets-missing', `The browser refused to start ${url}. ${remedy}`, cause));
    }
  });
}
