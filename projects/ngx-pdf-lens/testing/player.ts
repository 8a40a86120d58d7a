import { inject, Injectable, InjectionToken, type Injector, PendingTasks } from '@angular/core';
import {
  type PdfReadySource,
  type ɵDocumentPlayer,
  type ɵOpenDocument,
  ɵuntilAborted,
  ɵWholeFile,
  PdfEvents,
} from 'ngx-pdf-lens';
import { firstValueFrom } from 'rxjs';
import { type PdfTestDocument, playedBytes, playedDocument } from './played-document';

/** A viewer's latest request for a document. */
export interface DocumentRequest {
  readonly source: PdfReadySource;
  readonly viewer: Injector;
  readonly signal: AbortSignal;
  readonly answer: PromiseWithResolvers<PdfTestDocument>;
}

/** The document that every viewer gets at once, if a spec has named one. */
export const DEFAULT_DOCUMENT = new InjectionToken<PdfTestDocument | null>('PdfTestDocument');

type Load = Parameters<ɵDocumentPlayer['load']>;

/** Takes the viewers' requests, which would otherwise go to the network and to pdf.js. */
@Injectable()
export class Player implements ɵDocumentPlayer {
  private readonly preset = inject(DEFAULT_DOCUMENT);
  private readonly tasks = inject(PendingTasks);
  private readonly played = new WeakMap<object, PdfTestDocument>();
  /** In the order in which the viewers first asked. */
  readonly requests = new Map<Injector, DocumentRequest>();

  async read(source: PdfReadySource, signal: AbortSignal, viewer: Injector): Load[0] {
    const answer = Promise.withResolvers<PdfTestDocument>();
    this.requests.set(viewer, { source, viewer, signal, answer });
    if (this.preset) {
      answer.resolve(this.preset);
      this.holdStability(viewer, signal);
    }
    const document = await ɵuntilAborted(answer.promise, signal);
    const bytes = new ɵWholeFile(playedBytes(), { name: document.fileName ?? 'document.pdf' });
    this.played.set(bytes, document);
    return bytes;
  }

  async load(reading: Load[0], request: Load[1]): Promise<ɵOpenDocument> {
    const bytes = await reading;
    return playedDocument(this.played.get(bytes) ?? {}, bytes, request);
  }

  /** Lets `fixture.whenStable()` wait for a document that opens by itself. */
  private holdStability(viewer: Injector, signal: AbortSignal): void {
    const done = this.tasks.add();
    const loaded = firstValueFrom(viewer.get(PdfEvents).on('loaded'));
    ɵuntilAborted(loaded, signal).then(done, done);
  }
}
