import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  model,
  NgZone,
  ViewEncapsulation,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import {
  PdfAreaOverlay,
  PdfPageOverlay,
  PdfSidebarTab,
  type PdfSignatureField,
  ɵPluginActions,
  ɵPopupPosition,
  ɵreadSignatureFields,
  ɵShyLayout,
} from 'ngx-pdf-lens';
import { Observable } from 'rxjs';
import { injectActions } from './actions';
import { PdfAnnotations } from './annotations';
import { readSignatures } from './digital-signatures';
import { Commands } from './input/commands';
import { INPUT_PROVIDERS, listenForInput } from './input/listen';
import { Markup } from './input/markup';
import { STANDARD_STAMPS } from './input/stamps';
import { Typing } from './input/typing';
import { latestResult } from './latest-result';
import { injectTexts } from './messages';
import { EditorBar } from './panels/bar';
import { Comments } from './panels/comments';
import { EditorIcon } from './panels/icon';
import { ImageDialog } from './panels/image-dialog';
import { EditorPopup } from './panels/popup';
import { SignatureDialog } from './panels/signature-dialog';
import { Signatures } from './panels/signatures';
import { TextDialog } from './panels/text-dialog';
import { EditorState } from './state';
import { ALL_TOOLS, toolsFor } from './tools';
import type {
  PdfAnnotationChange,
  PdfAnnotationGuard,
  PdfDigitalSignature,
  PdfEditorSettings,
  PdfEditorTool,
  PdfSignatureVerifier,
  PdfStamp,
} from './types';
import { EditorLayer } from './view/layer';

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
    EditorLayer,
    EditorPopup,
    ɵPopupPosition,
    ImageDialog,
    SignatureDialog,
    TextDialog,
  ],
  templateUrl: './editor.html',
  styleUrls: ['./view/layer.css', './panels/bar.css', './panels/dialogs.css', './panels/comments.css'],
  providers: [EditorState, PdfAnnotations, INPUT_PROVIDERS],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfEditor {
  protected readonly state = inject(EditorState);
  private readonly commands = inject(Commands);
  private readonly markup = inject(Markup);
  private readonly typing = inject(Typing);
  private readonly layout = inject(ɵShyLayout);
  private readonly zone = inject(NgZone);
  protected readonly t = injectTexts();
  protected readonly actions = injectActions();

  /** The tool that is on. */
  readonly tool = model<PdfEditorTool | null>(null);
  /** The tools to offer, in their order. */
  readonly tools = input<readonly PdfEditorTool[]>(ALL_TOOLS);
  /** What the tools draw with. */
  readonly settings = model<Partial<PdfEditorSettings>>({});
  /** The name that new annotations and replies carry. */
  readonly author = input('');
  /** The stamps to offer. Default: six standard ones. */
  readonly stamps = input<readonly PdfStamp[]>(STANDARD_STAMPS);
  /** Says what the reader may do to which annotation. It does not bind the app's own calls. */
  readonly guard = input<PdfAnnotationGuard>();
  /** Whether selecting text offers the ways to mark it. */
  readonly popup = input(true, { transform: booleanAttribute });
  /** Judges the file's digital signatures. Without one, each is "not verified". */
  readonly verifier = input<PdfSignatureVerifier>();
  /** Emits for each annotation that is added, changed or removed. */
  readonly changed = outputFromObservable(
    new Observable<PdfAnnotationChange>((listener) =>
      this.state.host.announced.subscribe((change) => this.zone.run(() => listener.next(change))),
    ),
  );

  /** The annotations, to read and change from code. */
  readonly annotations = inject(PdfAnnotations);
  /** Whether the open document can be annotated. */
  readonly canEdit = this.state.canEdit;
  /** Whether there is a step to undo. */
  readonly canUndo = this.commands.canUndo;
  /** Whether there is a step to redo. */
  readonly canRedo = this.commands.canRedo;

  /** The file's digital signatures, the oldest first. */
  readonly signatures = latestResult<readonly PdfDigitalSignature[]>(() => {
    const session = this.state.session();
    return session && readSignatures(session.open.proxy);
  }, []);

  protected readonly signatureFields = latestResult<readonly PdfSignatureField[]>(() => {
    const session = this.state.session();
    return session?.isReady() ? ɵreadSignatureFields(session.open.proxy) : null;
  }, []);
  /** The tool whose settings show: that of the selection, or else the one that is on. */
  protected readonly barTool = computed(() => {
    const tool = this.state.tool();
    const subject = this.typing.text() ?? this.state.selection().at(0);
    const own = subject ? toolsFor(subject) : [];
    return tool && own.includes(tool) ? tool : (own.at(0) ?? tool);
  });
  protected readonly popupRects = computed(() => {
    const isOurs = !this.state.tool() && !this.layout.pluginAction('highlights.copy');
    return isOurs && this.layout.selectionActions().length ? this.markup.selected()?.rects : undefined;
  });

  constructor() {
    this.state.inputs = this;
    listenForInput();
  }

  /** Takes back the last step. */
  undo(): void {
    this.commands.travel('undo');
  }

  /** Makes the step that was taken back again. */
  redo(): void {
    this.commands.travel('redo');
  }

  /** Removes the annotations that the reader has selected. */
  deleteSelected(): void {
    this.commands.delete();
  }
}
