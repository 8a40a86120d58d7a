import { inject, Injectable, Injector, NgZone, signal, untracked } from '@angular/core';
import { untilAborted } from '../../core/async';
import { asPdfError, messageOf, PdfError } from '../../core/error';
import type { PageRect, TextRange } from '../../core/types';
import type { OpenDocument } from '../load';
import { DocumentState } from '../state';
import { sizeOf } from '../../engine/page-size';
import { type PageReading, plainReading, type Stretch } from '../../engine/reading';
import { type CachedText, TextExtractor } from '../../engine/text-extractor';
import type { TextGeometry } from '../../engine/text-geometry';
import { runJob } from '../../engine/worker-jobs';
import { createIn } from '../../core/create-in';
import { placesCode } from './places-code';
import { shownText } from './shown-text';
import { runningRows } from './running-heads';
import { TEXT_CACHE } from './text-cache';
import { type PdfWord, TEXT_SOURCE } from './text-source';
import type { WordLayout } from './word-layout';

/** A page's reading, with the words that it is made of if they come from the text source. */
export type Reading = PageReading & { readonly layout?: WordLayout };

/** All that is known about the text of one document. */
class DocumentText {
  readonly extractor: TextExtractor;
  private geometry?: TextGeometry;
  readonly asked = new Map<number, Promise<Reading>>();
  readonly answered = new Map<number, Reading>();
  readonly bodies = new Map<number, readonly Stretch[]>();

  constructor(
    readonly open: OpenDocument,
    readonly cache: CachedText | undefined,
  ) {
    this.extractor = new TextExtractor(open, cache);
  }

  async rectsOf(page: number, range: TextRange): Promise<PageRect[]> {
    const { TextGeometry } = await placesCode.load();
    this.geometry ??= new TextGeometry(this.open.pdfjs, this.open.proxy);
    return this.geometry.rectsOf(page, range);
  }
}

/** Each page's text and how it reads: the file's own, or the text source's. */
@Injectable()
export class Readings {
  private readonly documentState = inject(DocumentState);
  private readonly zone = inject(NgZone);
  private readonly sourceType = inject(TEXT_SOURCE, { optional: true });
  private readonly cacheFor = inject(TEXT_CACHE, { optional: true });
  private readonly texts = new WeakMap<OpenDocument, DocumentText>();

  readonly source = this.sourceType && createIn(inject(Injector), this.sourceType).instance;
  /** How many pages the source has yet to answer for. */
  readonly pending = signal(0);

  /** Whether a word of the source has been redacted. */
  isWithheld?: (page: number, word: PdfWord) => boolean;

  known(page = 1): DocumentText {
    const open = this.documentState.requirePage(page);
    let known = this.texts.get(open);
    if (!known) this.texts.set(open, (known = new DocumentText(open, this.cacheFor?.(open))));
    return known;
  }

  /** The file's own. */
  own(page: number): PageReading | Promise<PageReading> {
    const { extractor, open } = this.known(page);
    return (
      extractor.cached(page) ??
      open.interruptions.guard(this.zone.runOutsideAngular(async () => extractor.read(page)))
    );
  }

  of(page: number): Reading | Promise<Reading> {
    if (!this.source) return this.own(page);
    const known = this.known(page);
    const asking = known.asked.get(page) ?? this.zone.runOutsideAngular(() => this.askSource(known, page));
    known.asked.set(page, asking);
    return known.open.interruptions.guard(asking);
  }

  /** Without reading anything. */
  ifRead(page: number): Reading | undefined {
    const open = untracked(this.documentState.current);
    const known = open && this.texts.get(open);
    return this.source ? known?.answered.get(page) : known?.extractor.cached(page);
  }

  /** As a person would copy it: as it shows, and with ligatures resolved. */
  copyOf({ text, edits }: PageReading, range?: TextRange): string {
    const { core } = this.documentState.require().pdfjs;
    return (core.normalizeUnicode(shownText(text, edits, range).text) as string).replaceAll('\0', '');
  }

  /** A page's stretches in reading order, without its running heads and feet. */
  async bodyOf(page: number): Promise<readonly Stretch[]> {
    const { bodies, open } = this.known(page);
    const known = bodies.get(page);
    if (known) return known;
    const reading = await this.of(page);
    let isFinal = true;
    const running = await runningRows(reading, (apart) => {
      const other = page + apart;
      if (other < 1 || other > open.proxy.numPages) return undefined;
      // A text source may take seconds for a page, so it is not asked only for a running head.
      const flow = this.ifRead(other);
      isFinal &&= !!flow || !this.source;
      return flow ?? this.own(other);
    });
    const body = reading.stretches.filter(({ edge }) => !running.has(edge));
    if (isFinal) bodies.set(page, body);
    return body;
  }

  private async askSource(
    { asked, answered, extractor, open }: DocumentText,
    page: number,
  ): Promise<Reading> {
    const { proxy, signal } = open;
    const count = (change: number) => untracked(() => this.pending.update((pending) => pending + change));
    let reading: Reading = await extractor.read(page);
    count(1);
    try {
      const words = await untilAborted(this.source?.words(page, { ownText: reading.text, signal }), signal);
      if (words) {
        const { WordLayout } = await placesCode.load();
        const layout = new WordLayout(
          sizeOf(await untilAborted(proxy.getPage(page), signal)),
          words.filter((word) => !this.isWithheld?.(page, word)),
        );
        // The worker reports a script that it lacks, and the words are still searched.
        const flowing = runJob(proxy, 'flowOf', layout.flowRequest()).catch(() => null);
        const { hasAnnotations } = reading;
        reading = {
          ...plainReading(layout.text),
          ...(await untilAborted(flowing, signal)),
          hasAnnotations,
          layout,
        };
      }
      answered.set(page, reading);
      return reading;
    } catch (cause) {
      // The next search asks again.
      asked.delete(page);
      if (signal.aborted || (cause instanceof PdfError && cause.code === 'assets-missing'))
        throw asPdfError(cause);
      throw new PdfError('find-failed', `The text source failed on page ${page}: ${messageOf(cause)}`, cause);
    } finally {
      count(-1);
    }
  }
}
