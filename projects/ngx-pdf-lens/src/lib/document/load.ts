import { untilAborted } from '../core/async';
import { assetFolder } from '../engine/assets';
import { type DocumentFacts, readFacts } from '../engine/document-facts';
import { openDocument, type OpenRequest } from '../engine/open-document';
import type { PDFDocumentProxy, Pdfjs } from '../engine/pdfjs';
import type { HttpContext } from './http';
import { type PdfSource, readSource } from './source';

/** An open document. All work on it hangs on `signal`. */
export interface OpenDocument extends DocumentFacts {
  readonly pdfjs: Pdfjs;
  readonly proxy: PDFDocumentProxy;
  readonly worker: Worker;
  readonly signal: AbortSignal;
  readonly assets: string;
  readonly name: string | null;
  readonly size: number;
  readonly url: URL | undefined;
  /** Whether parts of the file are still on the server. */
  readonly isRemote: boolean;
  /** The server's strong tag for such a file. */
  readonly etag: string | undefined;
  readonly identity: string;
  readonly password: string | undefined;
}

interface LoadRequest extends HttpContext, Omit<OpenRequest, 'bytes' | 'assets'> {
  readonly assetsUrl: string;
}

/** From a source to a document that is ready to show. */
export async function loadDocument(source: PdfSource, request: LoadRequest): Promise<OpenDocument> {
  const { signal } = request;
  const assets = assetFolder(request.assetsUrl);
  const bytes = readSource(source, request);
  let { password } = request;
  const askPassword = async (wasWrong: boolean) => (password = await request.askPassword(wasWrong));
  const opened = await openDocument({ ...request, bytes, assets, askPassword });
  const facts = await untilAborted(readFacts(opened.pdfjs, opened.proxy), signal);
  const { name, length: size, url, etag, read } = await bytes;
  const identity = `${opened.proxy.fingerprints[0]}:${opened.proxy.numPages}:${size}`;
  return { ...facts, ...opened, signal, assets, name, size, url, etag, identity, password, isRemote: !!read };
}
