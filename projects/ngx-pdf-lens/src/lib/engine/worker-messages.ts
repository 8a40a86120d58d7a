export interface MissingAssetReport {
  readonly missingAsset: string;
}

export type TextWorkerRequest =
  | { readonly open: { readonly data: Uint8Array; readonly password?: string; readonly cMapUrl: string } }
  | { readonly pages: readonly number[] };

export type TextWorkerReply = { readonly texts: readonly string[] } | { readonly failure: string };

/** Sent to pdf.js's worker, which sends it back. */
export interface Ping {
  readonly ping: true;
}
