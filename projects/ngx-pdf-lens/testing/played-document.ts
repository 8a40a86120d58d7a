import {
  type PdfMetadata,
  type PdfPermissions,
  type ɵDocumentPlayer,
  ɵmatchRegex,
  type ɵOpenDocument,
  ɵOpenFile,
  ɵplainReading,
  ɵplayedJobs,
} from 'ngx-pdf-lens';

/** A document for a spec to play. */
export interface PdfTestDocument {
  /** How many pages it has, or the text of each. Default: 1. Counted pages read "Page 1" and so on. */
  readonly pages?: number | readonly string[];
  /** Default: `'document.pdf'`. */
  readonly fileName?: string;
  readonly pageLabels?: readonly string[];
  readonly metadata?: Partial<PdfMetadata>;
  /** Default: all are granted. */
  readonly permissions?: Partial<PdfPermissions>;
}

const A4 = { width: 595, height: 842 };
const ALL_GRANTED: PdfPermissions = {
  print: true,
  copy: true,
  modify: true,
  annotate: true,
  fillForms: true,
};
const NO_METADATA: PdfMetadata = {
  title: null,
  author: null,
  subject: null,
  keywords: null,
  creator: null,
  producer: null,
  created: null,
  modified: null,
  pdfVersion: '1.7',
  encrypted: false,
};

/** What `toBlob()` gives. */
export const playedBytes = () => Uint8Array.from('%PDF-1.7\n%%EOF\n', (char) => char.charCodeAt(0));

export const textsOf = ({ pages = 1 }: PdfTestDocument): readonly string[] =>
  typeof pages === 'number' ? Array.from({ length: pages }, (_, index) => `Page ${index + 1}`) : pages;

const answer =
  <T>(value: T) =>
  () =>
    Promise.resolve(value);

const blankPage = (pageNumber: number) => ({
  pageNumber,
  rotate: 0,
  view: [0, 0, A4.width, A4.height],
  getViewport: ({ scale }: { scale: number }) => ({ width: A4.width * scale, height: A4.height * scale }),
  getTextContent: answer({ items: [], styles: {} }),
  getAnnotations: answer([]),
  render: () => ({ promise: Promise.resolve(), cancel: () => undefined }),
  cleanup: () => true,
});

/** As much of pdf.js's document as the viewer and its plugins ask for while nothing is painted. */
function blankProxy(numPages: number, fingerprint: string): ɵOpenDocument['proxy'] {
  const proxy = {
    numPages,
    fingerprints: [fingerprint, null],
    isPureXfa: false,
    annotationStorage: { size: 0, getRawValue: () => undefined, setValue: () => undefined },
    getPage: (number: number) => Promise.resolve(blankPage(number)),
    getData: () => Promise.resolve(playedBytes()),
    getOutline: answer(null),
    getAttachments: answer(null),
    getFieldObjects: answer(null),
    getSignatures: answer(null),
    getOptionalContentConfig: answer(
      Object.assign(new Map(), { getOrder: () => null, getGroup: () => null }),
    ),
    hasJSActions: answer(false),
  };
  return proxy as unknown as ɵOpenDocument['proxy'];
}

type Load = Parameters<ɵDocumentPlayer['load']>;

/** An open document with the given text, and with no pdf.js behind it. */
export function playedDocument(
  played: PdfTestDocument,
  bytes: Awaited<Load[0]>,
  request: Load[1],
): ɵOpenDocument {
  const { signal, interruptions } = request;
  const texts = textsOf(played);
  const proxy = blankProxy(texts.length, `played-${bytes.name}`);
  ɵplayedJobs.set(proxy, {
    readPage: (page) => ({ ...ɵplainReading(texts[page - 1]), hasAnnotations: false }),
    readAnnotations: () => [],
    writeFile: playedBytes,
  });
  const core = { normalizeUnicode: (text: string) => text };
  return {
    pdfjs: { core } as unknown as ɵOpenDocument['pdfjs'],
    proxy,
    file: new ɵOpenFile(bytes, interruptions, signal),
    interruptions,
    signal,
    assets: '',
    name: bytes.name,
    size: bytes.length,
    identity: `${proxy.fingerprints[0]}:${texts.length}:${bytes.length}`,
    password: undefined,
    metadata: { ...NO_METADATA, ...played.metadata },
    permissions: { ...ALL_GRANTED, ...played.permissions },
    pageLabels: played.pageLabels ?? null,
    pageMode: null,
    pageLayout: null,
    rightToLeft: false,
    openAt: null,
    certification: null,
    damage: null,
    nextNumber: 1,
    matchRegExp: (text, { source, flags }, { entireWord = false, matchDiacritics = false }) =>
      ɵmatchRegex({ text, source, flags, entireWord, matchDiacritics }),
    outlive: (work) => work,
  };
}
