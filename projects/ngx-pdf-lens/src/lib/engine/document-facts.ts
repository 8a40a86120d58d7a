import { damaged } from './open-document';
import type { PDFDocumentProxy, Pdfjs } from './pdfjs';
import { type Place, resolveDestination } from './destinations';

/** What a file says about itself. */
export interface PdfMetadata {
  readonly title: string | null;
  readonly author: string | null;
  readonly subject: string | null;
  readonly keywords: string | null;
  readonly creator: string | null;
  readonly producer: string | null;
  readonly created: Date | null;
  readonly modified: Date | null;
  readonly pdfVersion: string | null;
  readonly encrypted: boolean;
}

/** What a file allows. */
export interface PdfPermissions {
  readonly print: boolean;
  readonly copy: boolean;
  readonly modify: boolean;
  readonly annotate: boolean;
  readonly fillForms: boolean;
}

export interface DocumentFacts {
  readonly metadata: PdfMetadata;
  readonly permissions: PdfPermissions;
  readonly pageLabels: readonly string[] | null;
  readonly pageMode: string | null;
  readonly pageLayout: string | null;
  readonly rightToLeft: boolean;
  readonly openAt: Place | null;
}

function toMetadata({ core }: Pdfjs, info: object, xmp: { get(name: string): unknown } | null): PdfMetadata {
  const fields = new Map<string, unknown>(Object.entries(info));
  const text = (key: string, xmpKey?: string) => {
    const value = fields.get(key) || (xmpKey && xmp?.get(xmpKey));
    return (Array.isArray(value) ? value.join(', ') : typeof value === 'string' && value.trim()) || null;
  };
  const date = (key: string) => core.PDFDateString.toDateObject(text(key) ?? '');
  return {
    title: text('Title', 'dc:title'),
    author: text('Author', 'dc:creator'),
    subject: text('Subject', 'dc:description'),
    keywords: text('Keywords', 'pdf:keywords'),
    creator: text('Creator', 'xmp:creatortool'),
    producer: text('Producer', 'pdf:producer'),
    created: date('CreationDate'),
    modified: date('ModDate'),
    pdfVersion: text('PDFFormatVersion'),
    encrypted: !!text('EncryptFilterName'),
  };
}

function toPermissions(
  { core: { PermissionFlag: flag } }: Pdfjs,
  granted: Set<number> | null,
): PdfPermissions {
  const has = (...flags: number[]) => !granted || flags.some((one) => granted.has(one));
  return {
    print: has(flag.PRINT),
    copy: has(flag.COPY),
    modify: has(flag.MODIFY_CONTENTS),
    annotate: has(flag.MODIFY_ANNOTATIONS),
    fillForms: has(flag.MODIFY_ANNOTATIONS, flag.FILL_INTERACTIVE_FORMS),
  };
}

/** Reads, in one round, all that decides how a document opens. A broken extra does not keep it shut. */
export async function readFacts(pdfjs: Pdfjs, proxy: PDFDocumentProxy): Promise<DocumentFacts> {
  const optional = <T>(fact: Promise<T>) => fact.catch(() => null);
  const [metadata, permissions, pageLabels, pageMode, pageLayout, preferences, openAt] = await Promise.all([
    optional(proxy.getMetadata()),
    optional(proxy.getPermissions()),
    optional(proxy.getPageLabels()),
    optional(proxy.getPageMode()),
    optional(proxy.getPageLayout()),
    optional(proxy.getViewerPreferences()),
    optional(proxy.getOpenAction().then((action) => resolveDestination(proxy, action?.get('dest')))),
    proxy.getPage(1).catch((cause: unknown) => Promise.reject(damaged(cause))),
  ]);
  const labelsSayMore = pageLabels?.some((label, index) => label && label !== String(index + 1));
  return {
    metadata: toMetadata(pdfjs, metadata?.info ?? {}, metadata?.metadata ?? null),
    permissions: toPermissions(pdfjs, permissions),
    pageLabels: labelsSayMore && pageLabels?.length === proxy.numPages ? pageLabels : null,
    pageMode,
    pageLayout,
    rightToLeft: preferences?.get('Direction') === 'R2L',
    openAt,
  };
}
