import type { AnnotationEdits, FileAnnotation } from './pdf-objects';
import type { FileInsert, FlowRequest, PageFlow, PageReading } from './reading';
import type { RewriteJobs } from './rewrite-messages';

export interface MissingAssetReport {
  readonly missingAsset: string;
}

export type TextWorkerRequest =
  | { readonly openText: { readonly data: Uint8Array; readonly password?: string; readonly cMapUrl: string } }
  | { readonly readText: readonly number[] };

export type TextWorkerReply = { readonly readings: readonly PageReading[] } | { readonly failure: string };

/** Sent to pdf.js's worker, which sends it back. */
export interface Ping {
  readonly ping: true;
}

/** Sent to a spare worker, which sends it back when it is warm. */
export interface WarmUp {
  readonly warmUp: true;
}

/** What pdf.js knows of a file and does not tell. */
export interface FileFacts {
  /** The `P` of a certifying signature. */
  readonly certification: 1 | 2 | 3 | null;
  /** Whether pdf.js had to rebuild the file's cross-reference table, or to skip bytes before its header. */
  readonly damage: 'table' | 'header' | null;
  /** The lowest number that a new object may get. */
  readonly nextNumber: number;
}

export interface WriteRequest {
  readonly bytes: Uint8Array;
  readonly password: string | undefined;
  readonly damage: FileFacts['damage'];
  readonly nextNumber: number;
  readonly edits: AnnotationEdits | undefined;
  readonly flatten: boolean;
}

/** What our worker does beside pdf.js, each for one of its open documents. */
export interface WorkerJobs extends RewriteJobs {
  readFacts(request: null): FileFacts;
  readAnnotations(request: null): FileAnnotation[];
  readPage(page: number): PageReading;
  readInserts(page: number): FileInsert[];
  flowOf(request: FlowRequest): PageFlow;
  fetchWriter(request: null): void;
  writeFile(request: WriteRequest): Uint8Array<ArrayBuffer>;
}

/** Comes with a port for the answer. */
export interface JobMessage {
  readonly job: keyof WorkerJobs;
  readonly docId: string;
  readonly request: unknown;
}

export type JobReply = { readonly result: unknown } | { readonly failure: string };
