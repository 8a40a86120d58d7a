import { inject, Injectable, NgZone, signal, untracked } from '@angular/core';
import {
  PdfDocument,
  PdfError,
  PdfExporter,
  PdfRewriter,
  PdfViewMemory,
  ɵDocumentState,
  type ɵOpenDocument,
  ɵReadings,
  type ɵRedactedPage,
  ɵrunJob,
  ɵuntilAborted,
} from 'ngx-pdf-lens';
import { Marker } from './marker';
import { pictureOf } from './page-picture';
import { PdfiumWorker } from './pdfium-worker';
import { type PagePlan, planOf, termsOf } from './plan';
import { hasLostItsCuts, hasLostItsTexts, insertsText, leftoverError } from './proof';
import { MarkStore } from './store';
import type { PdfRedactionReport } from './types';
import { areasOf, type CleanedPage } from './worker-messages';

type Proxy = ɵOpenDocument['proxy'];

/** One try at redacting the document as it is. */
interface Run {
  readonly open: ɵOpenDocument;
  readonly pdfium: PdfiumWorker;
  readonly signal: AbortSignal;
}

const asFile = (bytes: Uint8Array<ArrayBuffer>) => new Blob([bytes], { type: 'application/pdf' });

/** Applies the marks: writes a redacted file, proves it, and only then shows it in the open one's place. */
@Injectable()
export class Redactor {
  private readonly state = inject(ɵDocumentState);
  private readonly document = inject(PdfDocument);
  private readonly exporter = inject(PdfExporter);
  private readonly rewriter = inject(PdfRewriter);
  private readonly readings = inject(ɵReadings);
  private readonly view = inject(PdfViewMemory);
  private readonly zone = inject(NgZone);
  private readonly store = inject(MarkStore);
  private readonly marker = inject(Marker);
  private running?: { readonly report: Promise<PdfRedactionReport>; readonly lifetime: AbortController };

  readonly progress = signal<number | null>(null);

  /** A second call joins the one that is under way. */
  apply(label: string): Promise<PdfRedactionReport> {
    if (this.running) return this.running.report;
    const lifetime = new AbortController();
    untracked(() => this.progress.set(0));
    const report = this.zone
      .runOutsideAngular(() => this.run(label, lifetime.signal))
      .finally(() => {
        this.running = undefined;
        lifetime.abort();
        this.progress.set(null);
      });
    this.running = { report, lifetime };
    return report;
  }

  cancel(): void {
    this.running?.lifetime.abort(
      new DOMException('The redaction was cancelled, and nothing was changed.', 'AbortError'),
    );
  }

  /** Starts over if an edit or a mark comes meanwhile, which the new file would lack. */
  private async run(label: string, lifetime: AbortSignal): Promise<PdfRedactionReport> {
    await ɵuntilAborted(this.marker.settled(), lifetime);
    const open = this.state.require('modify');
    if (open.proxy.isPureXfa)
      throw new PdfError(
        'invalid-argument',
        'An XFA form has no pages of its own to redact. Print it to a PDF first.',
      );
    const signal = AbortSignal.any([lifetime, open.signal]);
    try {
      const run = { open, signal, pdfium: await PdfiumWorker.start(open.assets, signal) };
      for (;;) {
        const revision = this.document.revision();
        const marking = this.store.current();
        const { file, report } = await ɵuntilAborted(this.redact(run, label), signal);
        if (marking === this.store.current() && (await this.show(file, revision))) return report;
      }
    } catch (cause) {
      if (cause instanceof PdfError || cause === signal.reason) throw cause;
      throw new PdfError(
        'redaction-failed',
        `The file could not be redacted (${(cause as Error).message}). Nothing was changed.`,
        cause,
      );
    }
  }

  private async redact(run: Run, label: string): Promise<{ file: Blob; report: PdfRedactionReport }> {
    const marks = this.store.accepted();
    const terms = termsOf(marks, this.store.searchTerms());
    const marked = [...this.store.byPage()];
    const original = await this.exporter.toBlob();
    const plans = new Map<number, PagePlan>();
    for (const [page, own] of marked) plans.set(page, planOf(own, await this.document.pageSize(page), label));
    await this.addCropped(run, original, plans);

    const cleaned = await this.clean(run, original, [...plans.values()]);
    const pages: ɵRedactedPage[] = [];
    for (const plan of plans.values())
      pages.push(await this.redactedPageOf(run, plan, cleaned.pages.get(plan.page)));
    this.progress.set(0.8);
    const { bytes, losses } = await this.withFile(run, cleaned.file, (proxy) =>
      ɵrunJob(proxy, 'finishRedaction', { pages, terms }),
    );
    const file = asFile(bytes);
    await this.prove(
      run,
      file,
      pages,
      [...plans.values()],
      await this.insertsBefore(run, original, [...plans.values()]),
    );
    const picturePages = pages.flatMap(({ page, picture }) => (picture ? page : [])).sort((a, b) => a - b);
    return { file, report: { marks: marks.length, picturePages, ...losses } };
  }

  /** What a search would have found, if the page were not cropped there. */
  private async addCropped(run: Run, file: Blob, plans: Map<number, PagePlan>): Promise<void> {
    const terms = this.store.searchTerms();
    if (!terms.length) return;
    const request = { file: await this.dataOf(run, file), terms };
    for (const { page, boxes } of await run.pdfium.ask('findCropped', request, this.stage(0, 0.15))) {
      const plan = plans.get(page) ?? { page, isWhole: false, cuts: [], targets: [] };
      plans.set(page, { ...plan, targets: [...plan.targets, { boxes }] });
    }
  }

  private async clean(
    run: Run,
    file: Blob,
    plans: readonly PagePlan[],
  ): Promise<{ file: Blob; pages: Map<number, CleanedPage> }> {
    const partial = plans.filter(({ isWhole, targets }) => !isWhole && targets.length);
    if (!partial.length) return { file, pages: new Map() };
    const withImages = await run.pdfium.ask(
      'findImages',
      { file: await this.dataOf(run, file), pages: partial },
      this.stage(0.15, 0.2),
    );
    const shared = partial.map(({ page, targets }) => ({
      page,
      copiesImages: withImages.includes(page),
      areas: areasOf(targets),
    }));
    const { bytes, opaque, patterned } = await this.withFile(run, file, (proxy) =>
      ɵrunJob(proxy, 'isolatePages', shared),
    );
    const pages = partial.map(({ page, targets }) => ({
      page,
      targets,
      isOpaque: opaque.includes(page),
      isPatterned: patterned.includes(page),
    }));
    const uncut = shared.some(({ areas }) => areas.length) ? await this.dataOf(run, file) : undefined;
    const cleaned = await run.pdfium.ask(
      'clean',
      { file: { bytes, password: run.open.password }, uncut, pages },
      this.stage(0.2, 0.75),
    );
    return { file: asFile(cleaned.bytes), pages: new Map(cleaned.pages.map((one) => [one.page, one])) };
  }

  private async redactedPageOf(
    { open, signal }: Run,
    { targets, ...plan }: PagePlan,
    cleaned?: CleanedPage,
  ): Promise<ɵRedactedPage> {
    if (!cleaned)
      return {
        ...plan,
        contentIds: [],
        boxes: targets.flatMap(({ boxes, label }) => boxes.map((box) => ({ ...box, label }))),
      };
    const { boxes, contentIds, isScan, words } = cleaned;
    const picture = words && {
      words,
      image: await pictureOf(await open.proxy.getPage(plan.page), boxes, signal),
    };
    return { ...plan, boxes, contentIds, isScan, picture };
  }

  /** From the saved file, since the open one lacks what the reader has entered. */
  private async insertsBefore(
    run: Run,
    original: Blob,
    plans: readonly PagePlan[],
  ): Promise<Map<number, string>> {
    const pages = plans.flatMap(({ page, cuts }) => (cuts.length ? page : []));
    if (!pages.length) return new Map();
    return this.withFile(
      run,
      original,
      async (proxy) =>
        new Map(
          await Promise.all(pages.map(async (page) => [page, await insertsText(proxy, page)] as const)),
        ),
    );
  }

  /** Reads the finished file afresh, with both engines. */
  private async prove(
    run: Run,
    file: Blob,
    pages: readonly ɵRedactedPage[],
    plans: readonly PagePlan[],
    inserts: ReadonlyMap<number, string>,
  ): Promise<void> {
    const request = {
      file: await this.dataOf(run, file),
      pages: pages.map(({ page, boxes }) => ({ page, boxes })),
    };
    const [underBoxes, stillRead] = await Promise.all([
      run.pdfium.ask('findLeftovers', request, this.stage(0.85, 1)),
      this.withFile(run, file, async (proxy) => {
        const failed: number[] = [];
        for (const plan of plans) {
          const [before, after] = await Promise.all(
            [run.open.proxy, proxy].map((one) => one.getPage(plan.page)),
          );
          const isClean =
            (await hasLostItsTexts(plan, before, after)) &&
            (await hasLostItsCuts(plan, inserts.get(plan.page) ?? '', proxy));
          if (!isClean) failed.push(plan.page);
        }
        return failed;
      }),
    ]);
    if (underBoxes.length || stillRead.length)
      throw leftoverError([...new Set([...underBoxes, ...stillRead])]);
  }

  private async show(file: Blob, revision: number): Promise<boolean> {
    const view = this.view.state();
    // A browser that has no database to give has kept nothing either.
    await this.readings
      .known()
      .cache?.forget()
      .catch(() => undefined);
    const isShown = await this.state.rewriting({ isRedacted: true }, () =>
      this.rewriter.replace(file, revision),
    );
    if (isShown) this.view.restore(view);
    return isShown;
  }

  /** A cancelled job ends its worker. */
  private withFile<T>({ signal }: Run, file: Blob, work: (proxy: Proxy) => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    const explain = (cause: Error) => {
      throw cause instanceof PdfError
        ? cause
        : new PdfError(
            'redaction-failed',
            `The file could not be rewritten (${cause.message}). Nothing was changed.`,
            cause,
          );
    };
    return this.rewriter.withFile(file, (proxy) => ɵuntilAborted(work(proxy).catch(explain), signal));
  }

  private async dataOf({ open: { password } }: Run, file: Blob) {
    return { bytes: new Uint8Array(await file.arrayBuffer()), password };
  }

  private stage(from: number, to: number): (share: number) => void {
    return (share) => this.progress.set(from + share * (to - from));
  }
}
