import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  model,
  ViewEncapsulation,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { PdfAreaOverlay, PdfPageOverlay, PdfSidebarTab, ɵPluginActions } from 'ngx-pdf-lens';
import { injectActions } from './actions';
import { PdfAnnotations } from './annotations';
import { awaited } from './awaited';
import { readSignatures } from './engine/digital-signatures';
import { injectTexts } from './messages';
import { EditorBar } from './panels/bar';
import { Comments } from './panels/comments';
import { EditorIcon } from './panels/icon';
import { ImageDialog } from './panels/image-dialog';
import { Pins } from './panels/pins';
import { SignatureDialog } from './panels/signature-dialog';
import { Signatures } from './panels/signatures';
import { TextDialog } from './panels/text-dialog';
import { Placement } from './placement';
import { EditorState } from './state';
import type { PdfDigitalSignature, PdfEditorSettings, PdfEditorTool, PdfSignatureVerifier } from './types';

/**
 * Lets the reader annotate and sign. It adds its tools to the toolbar, and its tabs to the sidebar.
 *
 * ```html
 * <pdf-viewer src="contract.pdf"><pdf-editor author="Legal" (changed)="store($event)" /></pdf-viewer>
 * ```
 */
@Component({
  selector: 'pdf-editor',
  imports: [
    ɵPluginActions,
    PdfSidebarTab,
    PdfAreaOverlay,
    PdfPageOverlay,
    EditorBar,
    EditorIcon,
    Comments,
    Signatures,
    Pins,
    ImageDialog,
    SignatureDialog,
    TextDialog,
  ],
  templateUrl: './editor.html',
  styleUrls: ['./generated/pdfjs.css', './pages.css', './panels/panels.css'],
  providers: [EditorState, PdfAnnotations, Placement],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfEditor {
  protected readonly state = inject(EditorState);
  protected readonly t = injectTexts();
  protected readonly actions = injectActions();

  /** The tool that is on. */
  readonly tool = model<PdfEditorTool | null>(null);
  /** The tools to offer, in their order. */
  readonly tools = input<readonly PdfEditorTool[]>([
    'highlight',
    'freeText',
    'ink',
    'image',
    'signature',
    'comment',
  ]);
  /** What the tools draw with. */
  readonly settings = model<Partial<PdfEditorSettings>>({});
  /** The name that new annotations and replies carry. */
  readonly author = input('');
  /** Judges the file's digital signatures. Without one, each is "not verified". */
  readonly verifier = input<PdfSignatureVerifier>();
  /** Emits for each annotation that is added, changed or removed. */
  readonly changed = outputFromObservable(this.state.changes);

  /** The annotations, to read and change from code. */
  readonly annotations = inject(PdfAnnotations);
  /** Whether the open document can be annotated. */
  readonly canEdit = this.state.canEdit;
  /** Whether there is a step to undo. */
  readonly canUndo = computed(() => this.canEdit() && !!this.state.session()?.history().hasSomethingToUndo);
  /** Whether there is a step to redo. */
  readonly canRedo = computed(() => this.canEdit() && !!this.state.session()?.history().hasSomethingToRedo);

  /** The file's digital signatures, the oldest first. */
  readonly signatures = awaited<readonly PdfDigitalSignature[]>(() => {
    const session = this.state.session();
    return session && readSignatures(session.proxy);
  }, []);

  constructor() {
    this.state.inputs = this;
  }

  /** Takes back the last step. */
  undo(): void {
    if (this.canEdit()) this.state.session()?.act('undo');
  }

  /** Makes the step that was taken back again. */
  redo(): void {
    if (this.canEdit()) this.state.session()?.act('redo');
  }

  /** Removes the annotations that the reader has selected. */
  deleteSelected(): void {
    if (this.canEdit()) this.state.session()?.act('delete');
  }
}
