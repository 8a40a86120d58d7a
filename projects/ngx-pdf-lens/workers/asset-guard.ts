import type { MissingAssetReport } from '../src/lib/engine/worker-messages';

const folder = new URL('.', import.meta.url).href;

/** A server that answers unknown paths with index.html has not delivered the asset either. */
function check(url: string, ok: boolean, contentType: string | null): boolean {
  const delivered = ok && !contentType?.startsWith('text/html');
  if (!delivered && url.startsWith(folder)) postMessage({ missingAsset: url } satisfies MissingAssetReport);
  return delivered;
}

/** pdf.js only logs a warning when a font, CMap or decoder is missing, and leaves the page blank. */
export function reportMissingAssets(): void {
  const { fetch } = globalThis;
  globalThis.fetch = async (input, init) => {
    const url = String(input);
    const response = await fetch(input, init).catch(() => null);
    if (check(url, !!response?.ok, response?.headers.get('content-type') ?? null) && response)
      return response;
    throw new Error(`Could not load ${url}`);
  };

  globalThis.XMLHttpRequest = class extends XMLHttpRequest {
    private url = '';

    override open(method: string, url: string | URL, isAsync = true): void {
      this.url = String(url);
      super.open(method, url, isAsync);
    }

    /** All requests are synchronous here, and one that the network fails throws. */
    override send(): void {
      try {
        super.send();
      } finally {
        check(this.url, this.status === 200, this.getResponseHeader('content-type'));
      }
    }
  };
}
