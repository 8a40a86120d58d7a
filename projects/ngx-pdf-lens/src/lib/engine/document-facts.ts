import { damaged } from './open-document';
import type { PDFDocumentProxy, Pdfjs } from './pdfjs';
import { type Place, resolveDestination } from './destinations';
import { runJob } from './worker-jobs';
import type { FileFacts } from './worker-messages';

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

/** What a file allows, by its encryption and by its certification. */
export interface PdfPermissions {
  readonly print: boolean;
  readonly copy: boolean;
  readonly modify: boolean;
  readonly annotate: boolean;
  readonly fillForms: boolean;
}

export interface DocumentFacts extends FileFacts {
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

/** The edits that leave a certification of that level intact: ISO 32000, table 257. */
export function permissionsAt(level: FileFacts['certification']) {
  return { modify: !level, annotate: !level || level === 3, fillForms: level !== 1 };
}

function toPermissions(
  { core: { PermissionFlag: flag } }: Pdfjs,
  granted: Set<number> | null,
  level: FileFacts['certification'],
): PdfPermissions {
  const has = (...flags: number[]) => !granted || flags.some((one) => granted.has(one));
  const certified = permissionsAt(level);
  return {
    print: has(flag.PRINT),
    copy: has(flag.COPY),
    modify: certified.modify && has(flag.MODIFY_CONTENTS),
    annotate: certified.annotate && has(flag.MODIFY_ANNOTATIONS),
    fillForms: certified.fillForms && has(flag.MODIFY_ANNOTATIONS, flag.FILL_INTERACTIVE_FORMS),
  };
}

/** Reads, in one round, all that decides how a document opens. A broken extra does not keep it shut. */
export async function readFacts(pdfjs: Pdfjs, proxy: PDFDocumentProxy): Promise<DocumentFacts> {
  const optional = <T>(fact: Promise<T>) => fact.catch(() => null);
  const [own, metadata, permissions, pageLabels, pageMode, pageLayout, preferences, openAt] =
    await Promise.all([
      runJob(proxy, 'readFacts', null),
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
    ...own,
    metadata: toMetadata(pdfjs, metadata?.info ?? {}, metadata?.metadata ?? null),
    permissions: toPermissions(pdfjs, permissions, own.certification),
    pageLabels: labelsSayMore && pageLabels?.length === proxy.numPages ? pageLabels : null,
    pageMode,
    pageLayout,
    rightToLeft: preferences?.get('Direction') === 'R2L',
    openAt,
  };
}
