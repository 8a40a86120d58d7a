import type { ɵOpenDocument } from 'ngx-pdf-lens';
import { fromPdfDate } from './formats/values';
import type { PdfDigitalSignature, PdfSignatureVerdict, PdfSignatureVerifier } from './types';

type DocumentProxy = ɵOpenDocument['proxy'];
type Parsed = Omit<PdfDigitalSignature, 'signer' | 'signed'> &
  Record<'signerName' | 'signingTime', string | null>;

export const NOT_VERIFIED: PdfSignatureVerdict = { status: 'not-verified' };

/** The oldest first. */
export async function readSignatures(proxy: DocumentProxy): Promise<PdfDigitalSignature[]> {
  const all = ((await proxy.getSignatures()) ?? []) as Parsed[];
  return all
    .toReversed()
    .map(({ id, fieldName, signerName, reason, location, signingTime, subFilter, coversWholeDocument }) => ({
      id,
      fieldName,
      signer: signerName,
      reason,
      location,
      signed: fromPdfDate(signingTime),
      subFilter,
      coversWholeDocument,
    }));
}

/** Anything but a clear answer counts as not verified. */
export async function verify(
  proxy: DocumentProxy,
  signature: PdfDigitalSignature,
  verifier: PdfSignatureVerifier,
): Promise<PdfSignatureVerdict> {
  try {
    const bytes = await proxy.getSignatureData(signature.id);
    const verdict = bytes && (await verifier(signature, bytes as Parameters<PdfSignatureVerifier>[1]));
    return verdict && ['valid', 'invalid', 'not-verified'].includes(verdict.status) ? verdict : NOT_VERIFIED;
  } catch (error) {
    return { ...NOT_VERIFIED, message: error instanceof Error ? error.message : String(error) };
  }
}
