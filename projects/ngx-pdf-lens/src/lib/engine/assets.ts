import { PdfError } from '../core/error';
import { isOffline, offlineError } from '../core/offline';
import { ASSET_VERSION } from './generated/version';
import { runsModernBuild } from './modern-build';

const PROBE_TIME_LIMIT_MS = 10_000;

/** The absolute URL of this release's assets. */
export function assetFolder(assetsUrl: string): string {
  const root = new URL(assetsUrl && !assetsUrl.endsWith('/') ? `${assetsUrl}/` : assetsUrl, document.baseURI);
  return new URL(`${ASSET_VERSION}/`, root).href;
}

export const pdfWorkerUrl = (folder: string) => `${folder}pdf${runsModernBuild() ? '' : '.legacy'}.worker.js`;

export const rendererUrl = (folder: string) => `${folder}renderer.worker.js`;

export function assetLocations(folder: string) {
  return {
    cMapUrl: `${folder}cmaps/`,
    standardFontDataUrl: `${folder}standard_fonts/`,
    wasmUrl: `${folder}wasm/`,
    iccUrl: `${folder}iccs/`,
  };
}

/** A worker's error does not say why its script did not come. Angular's service worker answers 504 for a lost server. */
const isOutOfReach = (url: string) =>
  fetch(url, { method: 'HEAD', signal: AbortSignal.timeout(PROBE_TIME_LIMIT_MS) }).then(
    ({ status }) => status >= 502 && status <= 504,
    () => true,
  );

export async function missingAsset(url: string, cause?: unknown): Promise<PdfError> {
  const isOwnOrigin = new URL(url).origin === location.origin;
  // Another origin that refuses a request looks the same as one that is gone.
  if (isOffline() || (isOwnOrigin && (await isOutOfReach(url)))) return offlineError(url, cause);
  const remedy = isOwnOrigin
    ? 'Run "ng add ngx-pdf-lens" and restart the dev server, or serve node_modules/ngx-pdf-lens/assets ' +
      'yourself and set the assetsUrl option.'
    : 'Check that assetsUrl leads to a copy of node_modules/ngx-pdf-lens/assets, that its server sends ' +
      'Access-Control-Allow-Origin, and that any content security policy allows it.';
  return new PdfError('assets-missing', `${url} could not be loaded. ${remedy}`, cause);
}
