import {
  computed,
  DestroyRef,
  effect,
  inject,
  Injectable,
  linkedSignal,
  type ModelSignal,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import {
  type PagePoint,
  PdfDocument,
  PdfError,
  PdfPages,
  PdfPresentation,
  type PdfSignatureField,
  ɵCertificationGate,
} from 'ngx-pdf-lens';
import { injectHost } from './host';
import { annotationOf, withChange } from './model/annotation';
import type { Fields } from './model/fields';
import { FLAGS, isShown } from './model/review';
import { type Edit, editOf } from './model/store';
import { DEFAULT_SETTINGS, stylesOf, toolsFor } from './tools';
import type {
  Annotation,
  PdfAnnotationGuard,
  PdfEditorSettings,
  PdfEditorTool,
  PdfReply,
  PdfStamp,
} from './types';

export interface EditorInputs {
  readonly tool: ModelSignal<PdfEditorTool | null>;
  readonly tools: Signal<readonly PdfEditorTool[]>;
  readonly settings: ModelSignal<Partial<PdfEditorSettings>>;
  readonly author: Signal<string>;
  readonly stamps: Signal<readonly PdfStamp[]>;
  readonly popup: Signal<boolean>;
  readonly guard: Signal<PdfAnnotationGuard | undefined>;
}

/** What the open dialog asks the reader for. The first of `pending` gets the text as its comment. */
export type Question =
  | { readonly kind: 'image'; readonly file?: File; readonly at: PagePoint }
  | { readonly kind: 'signature'; readonly at: PagePoint; readonly field?: PdfSignatureField }
  | { readonly kind: 'note' | 'insertText' | 'replaceText'; readonly pending: readonly Annotation[] }
  | { readonly kind: 'comment' | 'altText'; readonly id: string };

export interface Unsent {
  readonly kind: 'comment' | 'reply';
  readonly text?: string;
}

/** What the parts of one `<pdf-editor>` share. */
@Injectable()
export class EditorState {
  readonly document = inject(PdfDocument);
  readonly host = injectHost();
  readonly session = this.host.session;
  private readonly pages = inject(PdfPages);
  private readonly presentation = inject(PdfPresentation);
  private readonly gate = inject(ɵCertificationGate);
  /** The component sets this as it is made. */
  inputs!: EditorInputs;

  readonly canEdit = computed(
    () => this.session()?.open.proxy.isPureXfa === false && this.document.allows('annotate'),
  );
  readonly settings = computed<PdfEditorSettings>(() => ({ ...DEFAULT_SETTINGS, ...this.inputs.settings() }));
  /** The tool that is on, which is none while it cannot be used. */
  readonly tool = computed(() => {
    const tool = this.inputs.tool();
    return tool && this.offers(tool) ? tool : null;
  });
  readonly question = linkedSignal<unknown, Question | null>({
    source: this.canEditNow(),
    computation: () => null,
  });
  /** The annotation whose thread the Comments tab points out. An object, so that asking again counts. */
  readonly current = signal<{ readonly id: string } | null>(null);
  /** By annotation, the comments and replies that are being written. They outlast their cards, which a tab or a filter removes. */
  readonly unsent = linkedSignal<unknown, ReadonlyMap<string, Unsent>>({
    source: this.session,
    computation: () => new Map(),
  });
  /** The annotation whose frame is to take the focus once it shows. */
  readonly awaitsFocus = signal<string | null>(null);

  private readonly selectedIds = linkedSignal<unknown, readonly string[]>({
    source: this.canEditNow(),
    computation: () => [],
  });
  readonly selection = computed(() =>
    this.selectedIds()
      .flatMap((id) => this.session()?.store.find(id) ?? [])
      .filter((one) => this.canSelect(one)),
  );

  constructor() {
    effect(() => {
      const tool = this.tool();
      untracked(() => this.toolChanged(tool));
    });
    effect(() => {
      if (this.pages.cursorTool() === 'hand') untracked(() => this.putAway());
    });
    inject(DestroyRef).onDestroy(() => untracked(this.session)?.dropDraft());
  }

  author(): string {
    return this.inputs.author();
  }

  offers(tool: PdfEditorTool): boolean {
    return this.canEdit() && !this.presentation.active() && this.inputs.tools().includes(tool);
  }

  /** Whether the annotation's flags and the app's guard let the reader do something to it. */
  may(action: Parameters<PdfAnnotationGuard>[0], annotation: Annotation, reply?: PdfReply): boolean {
    const isFixed = annotation.locked || !!(annotation.otherFlags & FLAGS.readonly);
    const changesIt = action === 'edit' || (action === 'delete' && !reply);
    return (
      this.canEdit() && !(isFixed && changesIt) && (this.inputs.guard()?.(action, annotation, reply) ?? true)
    );
  }

  mayRewrite(annotation: Annotation): boolean {
    return this.may('edit', annotation) && !(annotation.otherFlags & FLAGS.lockedcontents);
  }

  canSelect(annotation: Annotation): boolean {
    return isShown(annotation) && toolsFor(annotation).some((tool) => this.offers(tool));
  }

  /** Selects annotations, each with its group. The first takes the focus if asked to. */
  select(annotations: readonly Annotation[], takesFocus = true): void {
    const store = this.session()?.store;
    const groups = annotations.length === 1 ? (store?.groupOf(annotations[0]) ?? []) : [];
    this.selectedIds.set([...new Set([...annotations, ...groups].map(({ id }) => id))]);
    this.awaitsFocus.set((takesFocus && annotations[0]?.id) || null);
  }

  /** Ends the tool and the selection. */
  putAway(): void {
    this.session()?.dropDraft();
    this.inputs.tool.set(null);
    this.select([]);
  }

  /** Whether a drag on it moves it, once it is selected. Marked text moves only with a tool on, so that a reader can select its words. */
  isMovable(annotation: Annotation): boolean {
    return this.may('edit', annotation) && (!!this.tool() || !('boxes' in annotation));
  }

  /** Whether the reader can edit now. If that would void a certification, they are asked, and `proceed` runs if they agree. */
  passesGate(proceed?: () => void): boolean {
    return this.canEdit() && this.gate.passes('annotate', proceed);
  }

  /** Does something for the reader, once they have agreed to void any certification. */
  whenAgreed(work: () => void): void {
    if (this.passesGate(work)) work();
  }

  /** Makes a change for the reader. */
  commit(edit: Edit, joins = false): void {
    if (edit.size) this.whenAgreed(() => this.session()?.commit(edit, joins));
  }

  /** Adds annotations for the reader, and selects them. */
  add(annotations: readonly Annotation[]): void {
    this.commit(editOf(annotations));
    this.select(annotations);
  }

  /** A new annotation in a tool's style, on a page that is loaded. */
  make(tool: PdfEditorTool, page: number, fields: Fields): Annotation {
    return annotationOf({ ...stylesOf(tool, this.settings()), ...fields }, this.spaceOf(page), this.author());
  }

  changed(annotation: Annotation, change: Fields, page = annotation.page): Annotation {
    return withChange(annotation, change, this.spaceOf(page), this.author());
  }

  spaceOf(page: number) {
    return this.requireSession().spaceOf(page);
  }

  /** For input, which comes only while a document shows. */
  requireSession() {
    const session = this.session();
    if (!session) throw new PdfError('no-document', 'No document is open. Wait for the loaded event.');
    return session;
  }

  /** Changes with the document, and with the right to edit it. */
  private canEditNow(): Signal<unknown> {
    return computed(() => this.canEdit() && this.session());
  }

  private toolChanged(tool: PdfEditorTool | null): void {
    if (tool) this.pages.setCursorTool('select');
    this.session()?.dropDraft();
    if (!this.selection().every((one) => tool && toolsFor(one).includes(tool))) this.select([]);
  }
}
