import { PdfError } from '../core/error';
import { ASSET_VERSION } from './generated/version';
import { runsModernBuild } from './modern-build';

/** The absolute URL of this release's assets. */
export function assetFolder(assetsUrl: string): string {
  const root = new URL(assetsUrl && !assetsUrl.endsWith('/') ? `${assetsUrl}/` : assetsUrl, document.baseURI);
  return new URL(`${ASSET_VERSION}/`, root).href;
}

export const pdfWorkerUrl = (folder: string) => `${folder}pdf${runsModernBuild() ? '' : '.legacy'}.worker.js`;

export function assetLocations(folder: string) {
  return {
    cMapUrl: `${folder}cmaps/`,
    standardFontDataUrl: `${folder}standard_fonts/`,
    wasmUrl: `${folder}wasm/`,
    iccUrl: `${folder}iccs/`,
  };
}

export function missingAsset(url: string, cause?: unknown): PdfError {
  const remedy =
    new URL(url).origin === location.origin
      ? 'Run "ng add ngx-pdf-lens" and restart the dev server, or serve node_modules/ngx-pdf-lens/assets ' +
        'yourself and set the assetsUrl option.'
      : 'Check that assetsUrl leads to a copy of node_modules/ngx-pdf-lens/assets, that its server sends ' +
        'Access-Control-Allow-Origin, and that any content security policy allows it.';
  return new PdfError('assets-missing', `${url} could not be loaded. ${remedy}`, cause);
}
