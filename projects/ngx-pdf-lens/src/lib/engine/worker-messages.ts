export interface MissingAssetReport {
  readonly missingAsset: string;
}

export type TextWorkerRequest =
  | { readonly openText: { readonly data: Uint8Array; readonly password?: string; readonly cMapUrl: string } }
  | { readonly readText: readonly number[] };

export type TextWorkerReply = { readonly texts: readonly string[] } | { readonly failure: string };

/** Sent to pdf.js's worker, which sends it back. */
export interface Ping {
  readonly ping: true;
}
