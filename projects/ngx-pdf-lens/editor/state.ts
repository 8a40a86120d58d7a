import {
  computed,
  DestroyRef,
  effect,
  inject,
  Injectable,
  type ModelSignal,
  NgZone,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { type PagePoint, PdfDocument, PdfEngine, PdfEvents, PdfPages } from 'ngx-pdf-lens';
import { Subject } from 'rxjs';
import type { DocumentProxy } from './engine/pdfjs-editors';
import { Session, type SessionOwner } from './engine/session';
import { injectTexts } from './messages';
import { Placement } from './placement';
import type { PdfAnnotationChange, PdfEditorSettings, PdfEditorTool } from './types';
import { YELLOW } from './validation';

export interface EditorInputs {
  readonly tool: ModelSignal<PdfEditorTool | null>;
  readonly tools: Signal<readonly PdfEditorTool[]>;
  readonly settings: ModelSignal<Partial<PdfEditorSettings>>;
  readonly author: Signal<string>;
}

/** What the open dialog asks the reader for. */
export type Question =
  | { readonly kind: 'image'; readonly file?: File; readonly at: PagePoint }
  | { readonly kind: 'signature' | 'note'; readonly at: PagePoint }
  | { readonly kind: 'comment' | 'altText'; readonly id: string };

const DEFAULTS: PdfEditorSettings = {
  highlightColor: YELLOW,
  highlightThickness: 12,
  textColor: '#000000',
  textSize: 12,
  inkColor: '#d92d20',
  inkThickness: 2,
  inkOpacity: 1,
};

/** What the parts of one `<pdf-editor>` share. */
@Injectable()
export class EditorState implements SessionOwner {
  readonly document = inject(PdfDocument);
  private readonly engine = inject(PdfEngine);
  private readonly pages = inject(PdfPages);
  private readonly placement = inject(Placement);
  private readonly zone = inject(NgZone);
  private readonly destroyRef = inject(DestroyRef);
  private readonly t = injectTexts();
  private readonly sessions = new WeakMap<DocumentProxy, Session>();
  /** The component sets this as it is made. */
  inputs!: EditorInputs;

  readonly changes = new Subject<PdfAnnotationChange>();
  readonly session = computed(() => {
    const proxy = this.engine.document();
    return proxy && this.sessionOf(proxy);
  });
  readonly canEdit = computed(() => !!this.session()?.isEditable() && this.document.allows('annotate'));
  readonly settings = computed(() => ({ ...DEFAULTS, ...this.inputs.settings() }));
  readonly question = signal<Question | null>(null);
  /** The annotation whose thread the Comments tab points out. An object, so that asking again counts. */
  readonly current = signal<{ readonly id: string } | null>(null);
  readonly labels = computed(() => ({
    highlight: this.t('editor.highlight'),
    ink: this.t('editor.ink'),
    image: this.t('editor.image'),
    signature: this.t('editor.signature'),
    freeText: this.t('editor.freeText'),
    typeHere: this.t('editor.typeHere'),
    resize: this.t('editor.resize'),
  }));

  constructor() {
    this.engine.extend(
      (context) => untracked(() => this.sessionOf(context.document).attach(context)),
      this.destroyRef,
    );
    inject(PdfEvents)
      .on('closed')
      .pipe(takeUntilDestroyed())
      .subscribe(() => {
        untracked(this.session)?.close();
        this.question.set(null);
      });
    effect(() => {
      const [session, tool] = [this.session(), this.tool()];
      this.settings();
      untracked(() => {
        if (tool) this.pages.setCursorTool('select');
        this.zone.runOutsideAngular(() => session?.setTool(tool));
      });
    });
    effect(() => {
      this.labels();
      this.session()?.label();
    });
    this.destroyRef.onDestroy(() => {
      this.session()?.setTool(null);
      this.changes.complete();
    });
  }

  author(): string {
    return this.inputs.author();
  }

  /** The tool that is on, which is none while it cannot be used. */
  tool(): PdfEditorTool | null {
    const tool = this.inputs.tool();
    return tool && this.offers(tool) ? tool : null;
  }

  offers(tool: PdfEditorTool): boolean {
    return !this.destroyRef.destroyed && this.canEdit() && this.inputs.tools().includes(tool);
  }

  askForTool(tool: PdfEditorTool | null): boolean {
    if (tool && !this.offers(tool)) return false;
    this.zone.run(() => this.inputs.tool.set(tool));
    return true;
  }

  askForNew(): void {
    const tool = this.tool();
    const kind = tool === 'image' || tool === 'signature' ? tool : 'note';
    this.question.set({ kind, at: this.placement.middle() });
  }

  imageGiven(file: File, drop?: MouseEvent): void {
    this.question.set({
      kind: 'image',
      file,
      at: (drop && this.placement.under(drop)) ?? this.placement.middle(),
    });
  }

  changed(change: PdfAnnotationChange): void {
    this.zone.run(() => this.changes.next(change));
  }

  private sessionOf(proxy: DocumentProxy): Session {
    const session = this.sessions.get(proxy) ?? new Session(proxy, this);
    this.sessions.set(proxy, session);
    return session;
  }
}
