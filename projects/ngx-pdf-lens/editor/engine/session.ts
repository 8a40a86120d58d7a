import { signal } from '@angular/core';
import { type PdfDocument, type PdfEngineContext, PdfError } from 'ngx-pdf-lens';
import type { PdfAnnotation, PdfAnnotationChange, PdfEditorSettings, PdfEditorTool } from '../types';
import { Editors } from './editors';
import { readFileAnnotations } from './file-annotations';
import { type InputListener, listenForInput } from './input';
import { labelEditors, type Labels } from './labels';
import { Ledger } from './ledger';
import {
  type DocumentProxy,
  type Editor,
  type Manager,
  MODES,
  PARAMETERS,
  type Viewer,
} from './pdfjs-editors';

/** What a session needs of the component. */
export interface SessionOwner extends InputListener {
  readonly document: PdfDocument;
  author(): string;
  labels(): Labels;
  changed(change: PdfAnnotationChange): void;
}

interface Switch {
  readonly mode: number;
  readonly editId?: string;
  readonly mustEnterInEditMode?: boolean;
}

interface History {
  readonly hasSomethingToUndo: boolean;
  readonly hasSomethingToRedo: boolean;
}

/** The annotation that the reader has selected, with its values for the settings. */
export interface Selection {
  readonly id: string | undefined;
  readonly settings: Partial<PdfEditorSettings>;
}

/** The editing of one document. */
export class Session {
  readonly ledger: Ledger;
  readonly annotations = signal<readonly PdfAnnotation[]>([]);
  readonly isEditable = signal(false);
  readonly history = signal<History>({ hasSomethingToUndo: false, hasSomethingToRedo: false });
  readonly selection = signal<Selection | null>(null);
  private readonly closed = Promise.withResolvers<never>();
  private attached?: Promise<void>;
  private loaded?: Promise<void>;
  private isSyncDue = false;
  private isClosed = false;
  private wanted: Switch = { mode: MODES.none };

  constructor(
    readonly proxy: DocumentProxy,
    private readonly owner: SessionOwner,
  ) {
    this.closed.promise.catch(() => undefined);
    this.ledger = new Ledger({
      proxy,
      document: owner.document,
      author: () => owner.author(),
      published: (annotations, changes) => {
        this.annotations.set(annotations);
        this.label();
        for (const change of changes) owner.changed(change);
      },
    });
  }

  close(): void {
    this.isClosed = true;
    this.closed.reject(new PdfError('no-document', 'The document was closed meanwhile.'));
  }

  /** Rejects when the document closes, where pdf.js would never answer. */
  async whileOpen<T>(work: Promise<T>): Promise<T> {
    return Promise.race([this.closed.promise, work]);
  }

  /** Resolves when the file's annotations are read, and the editors are there if there will be any. */
  ready(): Promise<void> {
    const load = async () => {
      const entries = await readFileAnnotations(this.proxy, (page) => this.owner.document.pageSize(page));
      await this.attached;
      if (!this.isClosed) this.ledger.open(entries);
    };
    return this.whileOpen((this.loaded ??= load()));
  }

  /** Gives the options that make pdf.js's viewer edit. */
  attach({ eventBus, pdfjs, signal }: PdfEngineContext): Record<string, unknown> {
    const on = <T>(name: string, listener: (event: T) => unknown) => eventBus.on(name, listener, { signal });
    on('pagerendered', () => this.ready().catch(() => undefined));
    // The app's own rule can change while the document is open, so it does not count here.
    const { document } = this.owner;
    if (!(document.allows('annotate') || document.permissions()?.annotate) || this.proxy.isPureXfa) return {};

    // pdf.js asks for the right to change the pages' contents, where the right to annotate is enough.
    const permissions = this.proxy.getPermissions();
    this.proxy.getPermissions = async () =>
      (await permissions)?.add(pdfjs.PermissionFlag.MODIFY_CONTENTS) ?? null;

    const attached = Promise.withResolvers<void>();
    this.attached = attached.promise;
    on<{ uiManager: Manager; source: Viewer }>('annotationeditoruimanager', ({ uiManager, source }) => {
      this.adopt(uiManager, source, signal);
      attached.resolve();
    });
    on<{ details: History }>('editingstateschanged', ({ details }) => {
      this.history.set({ ...details });
      this.syncSoon();
    });
    on('annotationeditorparamschanged', () => this.syncSoon());
    on<Switch>('switchannotationeditormode', ({ mode, editId, mustEnterInEditMode }) => {
      const tool = Object.keys(MODES).find((name) => MODES[name as PdfEditorTool] === mode);
      if (mode && this.owner.askForTool(tool as PdfEditorTool))
        this.switchTo({ mode, editId, mustEnterInEditMode });
    });
    // pdf.js ignores a switch while another waits for its pages.
    on('annotationeditormodechanged', () => {
      this.switchTo(this.wanted);
      this.syncSoon();
    });
    return { annotationEditorMode: MODES.none, annotationEditorHighlightColors: 'yellow=#FFF066' };
  }

  setTool(tool: PdfEditorTool | null): void {
    const mode = MODES[tool ?? 'none'];
    this.ledger.editors?.claim(this.owner.settings());
    if (mode === this.wanted.mode) return;
    this.ledger.flush();
    this.switchTo({ mode });
  }

  /** Applies a setting to the selected annotations, and to the drawing in hand. */
  apply(name: keyof PdfEditorSettings, value: string | number): void {
    const { editors } = this.ledger;
    if (editors?.manager.hasSelection) editors.manager.updateParams(PARAMETERS[name], value);
    editors?.claim(this.owner.settings());
  }

  /** Selects an annotation that has an editor, and gives it the focus. */
  select(id: string): void {
    const editor: Editor | undefined = this.ledger.find(id)?.editor;
    if (!editor) return;
    if (this.ledger.editors?.manager.getMode() === editor.mode) editor.div?.focus({ preventScroll: true });
    else this.switchTo({ mode: editor.mode, editId: editor.id });
  }

  /** Makes a change that the reader can undo. */
  run(cmd: () => void, undo: () => void): void {
    const { editors } = this.ledger;
    // The strokes of an open drawing have to stay on top of the history.
    if (editors?.isDrawing) this.ledger.flush();
    editors?.manager.addCommands({ cmd, undo, mustExec: true });
    this.sync();
  }

  act(action: 'undo' | 'redo' | 'delete'): void {
    const { editors } = this.ledger;
    if (action !== 'delete') editors?.manager.commitOrRemove();
    if (editors?.isDrawing) this.ledger.touch();
    editors?.manager[action]();
    this.sync();
  }

  /** Names the editors for screen readers, in the present language. */
  label(): void {
    const { editors } = this.ledger;
    if (editors) labelEditors(editors.viewer.container, this.ledger.entries, this.owner.labels());
  }

  private sync(): void {
    if (this.isClosed) return;
    this.ledger.sync();
    const editor = this.ledger.editors?.manager.firstSelectedEditor;
    const values = new Map(editor?.propertiesToUpdate);
    const settings = Object.entries(PARAMETERS).flatMap(([name, type]) =>
      values.has(type) ? [[name, values.get(type)]] : [],
    );
    this.selection.set(
      editor ? { id: this.ledger.entryOf(editor)?.review.id, settings: Object.fromEntries(settings) } : null,
    );
  }

  private syncSoon(): void {
    if (this.isSyncDue) return;
    this.isSyncDue = true;
    queueMicrotask(() => {
      this.isSyncDue = false;
      this.sync();
      this.label();
    });
  }

  private switchTo(wanted: Switch): void {
    this.wanted = wanted;
    const viewer = this.ledger.editors?.viewer;
    if (viewer?.pdfDocument && !this.isClosed) Object.assign(viewer, { annotationEditorMode: wanted });
  }

  private adopt(manager: Manager, viewer: Viewer, signal: AbortSignal): void {
    const { ledger, owner } = this;
    const editors = new Editors(manager, viewer, {
      changed: () => this.syncSoon(),
      drew: () => ledger.touch(),
      layerRendered: (layer) => ledger.fill(layer),
      withoutMarking: (work) => owner.document.withoutMarking(work),
    });
    ledger.editors = editors;
    listenForInput(editors, owner, signal, {
      act: (action) => this.act(action),
      changed: () => this.syncSoon(),
      typed: () => ledger.touch(),
    });
    this.isEditable.set(true);
  }
}
