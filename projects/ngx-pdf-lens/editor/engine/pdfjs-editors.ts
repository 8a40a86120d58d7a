// What we use of pdf.js's editors. Its own declarations leave most of this out, or type it as `any`.
import type { PdfEngine } from 'ngx-pdf-lens';

export type DocumentProxy = NonNullable<ReturnType<PdfEngine['document']>>;
export type Pdfjs = NonNullable<ReturnType<PdfEngine['pdfjs']>>;
export type Viewer = NonNullable<ReturnType<PdfEngine['viewer']>>;

/** pdf.js's `AnnotationEditorType`. */
export const MODES = { none: 0, comment: 0, freeText: 3, highlight: 9, image: 13, ink: 15, signature: 101 };

/** pdf.js's `AnnotationEditorParamsType`. */
export const PARAMETERS = {
  textSize: 11,
  textColor: 12,
  inkColor: 21,
  inkThickness: 22,
  inkOpacity: 23,
  highlightColor: 31,
  highlightThickness: 32,
};

/** What the keys of editors in the annotation storage start with. */
export const EDITOR_PREFIX = 'pdfjs_internal_editor_';

type Numbers = ArrayLike<number>;

/** An annotation as pdf.js's worker saves it. */
export interface Stored {
  readonly [other: string]: unknown;
  readonly rect?: Numbers;
  readonly color?: Numbers;
  readonly opacity?: number;
  readonly thickness?: number;
  readonly rotation?: number;
  readonly fontSize?: number;
  readonly value?: string;
  readonly quadPoints?: Numbers | null;
  readonly paths?: { readonly points: readonly Numbers[]; readonly lines?: readonly Numbers[] };
  readonly outlines?: readonly Numbers[] | { readonly points: readonly Numbers[]; readonly outline: Numbers };
  readonly bitmap?: ImageBitmap | null;
  readonly bitmapId?: string | null;
  readonly bitmapUrl?: string;
}

export interface DrawingOptions {
  _viewParameters?: unknown;
}

export interface Editor {
  readonly id: string;
  readonly mode: number;
  readonly div: HTMLElement | null;
  readonly parent: Layer | null;
  readonly pageIndex: number;
  readonly pageRotation: number;
  readonly pageDimensions: readonly [number, number];
  readonly pageTranslation: readonly [number, number];
  readonly rotation: number;
  readonly propertiesToUpdate: readonly (readonly [number, unknown])[];
  /** The file's annotation that it stands in for. */
  readonly annotationElementId: string | null;
  readonly _drawingOptions?: DrawingOptions;
  x: number;
  y: number;
  width: number;
  height: number;
  deleted: boolean;
  isClone?: boolean;
  serialize(isForCopying?: boolean): Stored | null;
  getPDFRect(): number[];
  getRectInCurrentCoords(rect: Numbers, pageHeight: number): number[];
  fixAndSetPosition(): void;
  onceAdded(focus: boolean): void;
  onScaleChanging?(): void;
  setParent(layer: null): void;
  enableEditing(): void;
  disableEditing(): void;
  disable(): void;
  remove(): void;
}

export interface EditorClass {
  readonly _type: string;
  readonly _currentParent?: Layer | null;
  readonly _defaultDrawingOptions?: DrawingOptions;
  readonly _defaultDrawnSignatureOptions?: DrawingOptions;
  _internalPadding?: number;
  updateDefaultParams(type: number, value: unknown): void;
}

export interface Layer {
  readonly div: HTMLElement | null;
  readonly pageIndex: number;
  render(parameters: unknown): Promise<void>;
  deserialize(data: Stored): Promise<Editor | null>;
  add(editor: Editor): void;
  moveEditorInDOM(editor: Editor): void;
  enable(): Promise<void>;
  disable(): void;
  commitOrRemove(): boolean;
}

export interface Command {
  readonly cmd: () => void;
  readonly undo: () => void;
  readonly mustExec: boolean;
  readonly type?: number;
}

type Mirror = Pick<Editor, 'annotationElementId' | 'id'>;

export interface Manager {
  readonly viewParameters: unknown;
  readonly hasSelection: boolean;
  readonly firstSelectedEditor: Editor | undefined;
  readonly currentLayer: Layer | undefined;
  readonly imageManager: {
    getFromBlob(key: string, blob: Blob): Promise<{ id: string; bitmap: ImageBitmap } | null>;
  };
  getId(): string;
  getMode(): number;
  getActive(): Editor | null;
  getLayer(pageIndex: number): Layer | undefined;
  addLayer(layer: Layer): void;
  registerEditorTypes(types: EditorClass[]): void;
  addCommands(command: Command): void;
  undo(): void;
  redo(): void;
  delete(): void;
  rebuild(editor: Editor): void;
  setSelected(editor: Editor): void;
  unselectAll(): void;
  commitOrRemove(): void;
  updateParams(type: number, value: unknown): void;
  addNewEditorFromKeyboard(): void;
  getSelectionBoxes(textLayer: Element | null): unknown;
  isDeletedAnnotationElement(ref: string): boolean;
  addDeletedAnnotationElement(mirror: Mirror): void;
  removeDeletedAnnotationElement(mirror: Mirror): void;
  removeEditListeners(): void;
  keydown(event: KeyboardEvent): void;
  keyup(event: KeyboardEvent): void;
  copy(event: ClipboardEvent): void;
  cut(event: ClipboardEvent): void;
  paste(event: ClipboardEvent): void;
}

/** The editors among the values of the annotation storage, which has those of form fields too. */
export const editorsOf = ({ annotationStorage }: DocumentProxy) =>
  [...(annotationStorage as Iterable<[string, Partial<Editor>]>)]
    .map(([, value]) => value)
    .filter((value): value is Editor => typeof value.serialize === 'function');
