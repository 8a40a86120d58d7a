import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  computed,
  createComponent,
  DestroyRef,
  effect,
  EnvironmentInjector,
  inject,
  NgZone,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  PdfDocument,
  PdfEngine,
  PdfEvents,
  PdfPageOverlay,
  PdfPages,
  ɵChanges,
  ɵDocumentState,
  type ɵHiddenAnnotations,
  type ɵOpenDocument,
} from 'ngx-pdf-lens';
import { Subject } from 'rxjs';
import { Journal } from './model/journal';
import { Session, type SessionHost } from './session';
import type { Change } from './types';
import { Figures } from './view/figures';

/** Keeps and draws a viewer's annotations. It lives as long as the viewer, so that removing `<pdf-editor>` loses no edit. */
@Component({
  selector: 'pdf-annotation-host',
  imports: [PdfPageOverlay, Figures],
  template: `
    <ng-template pdfPageOverlay tint let-page>
      <pdf-editor-figures [session]="session()" [page]="page" [tints]="true" />
    </ng-template>
    <ng-template pdfPageOverlay let-page>
      <pdf-editor-figures class="pdf-as-ink" [session]="session()" [page]="page" [tints]="false" />
    </ng-template>
  `,
  styleUrl: './view/figures.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AnnotationHost implements SessionHost {
  private readonly documentState = inject(ɵDocumentState);
  private readonly document = inject(PdfDocument);
  private readonly engine = inject(PdfEngine);
  private readonly pages = inject(PdfPages);
  private readonly zone = inject(NgZone);

  readonly changes = inject(ɵChanges);
  readonly journal = new Journal();
  readonly announced = new Subject<Change>();
  readonly session = computed(() => {
    const open = this.documentState.current();
    return open && this.sessionOf(open);
  });

  constructor() {
    const events = inject(PdfEvents);
    events
      .on('closed')
      .pipe(takeUntilDestroyed())
      .subscribe(({ isRewritten }) => {
        if (isRewritten)
          untracked(() => this.journal.carryOver(this.changes.savedRevision(), this.changes.revision() + 1));
      });
    // The file's own are read behind the first page, or at once for an editor that comes later.
    events
      .on('pageRendered')
      .pipe(takeUntilDestroyed())
      .subscribe(() => this.read());
    if (untracked(this.pages.visiblePages).length) this.read();
    this.keepReplacedHidden();
  }

  sizeOf(page: number) {
    return this.document.pageSize(page);
  }

  hideReplaced({ hidden, replaced }: Session): void {
    untracked(() => this.zone.runOutsideAngular(() => hidden.set(replaced(), this.engine.viewer())));
  }

  private read(): void {
    // The document has closed or lost its bytes, which the viewer reports.
    this.zone.runOutsideAngular(() =>
      untracked(this.session)
        ?.ready()
        .catch(() => undefined),
    );
  }

  private sessionOf(open: ɵOpenDocument): Session {
    const session = open.annotations instanceof Session ? open.annotations : new Session(open, this);
    open.annotations = session;
    return session;
  }

  /** Keeps pdf.js from painting what we draw in its place. */
  private keepReplacedHidden(): void {
    effect(() => {
      const session = this.session();
      session?.replaced();
      this.engine.viewer();
      if (session) this.hideReplaced(session);
    });
    effect((cleanUp) => {
      const hidden = this.session()?.hidden;
      const shown = new AbortController();
      cleanUp(() => shown.abort());
      const hide = ({ source }: { source: Parameters<ɵHiddenAnnotations['hideElements']>[0] }) =>
        hidden?.hideElements(source);
      this.engine.eventBus()?.on('annotationlayerrendered', hide, { signal: shown.signal });
    });
  }
}

const hosts = new WeakMap<ɵDocumentState, AnnotationHost>();

/** The host of the viewer around, which the first editor in it creates. */
export function injectHost(): AnnotationHost {
  const state = inject(ɵDocumentState);
  const known = hosts.get(state);
  if (known) return known;
  const host = createComponent(AnnotationHost, {
    environmentInjector: inject(EnvironmentInjector),
    elementInjector: state.injector,
  });
  inject(ApplicationRef).attachView(host.hostView);
  state.injector.get(DestroyRef).onDestroy(() => host.destroy());
  hosts.set(state, host.instance);
  return host.instance;
}
