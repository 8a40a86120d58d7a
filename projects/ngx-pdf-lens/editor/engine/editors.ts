import type { PdfEditorSettings } from '../types';
import type { Entry } from './entry';
import {
  type Editor,
  EDITOR_PREFIX,
  type EditorClass,
  type Layer,
  type Manager,
  MODES,
  PARAMETERS,
  type Viewer,
} from './pdfjs-editors';
import { toStored } from './shapes';

/** What the editors tell their owner. */
export interface EditorsListener {
  /** Something may have changed. */
  changed(): void;
  /** The reader has drawn a stroke that is no annotation yet. */
  drew(): void;
  layerRendered(layer: Layer): void;
  /** Runs work that must not count as the reader's. */
  withoutMarking(work: () => void): void;
}

const DRAW_STEP = 41;
/** `--freetext-padding` and `--outline-width`, which pdf.js looks for on `<html>`. */
const PADDING = 2;
const BORDER = 2;

/** Ids are element ids too, so viewers share one count. */
let nextId = 0;

/** pdf.js's editors for one document, made to keep to their own viewer and to take annotations from code. */
export class Editors {
  private classes: readonly EditorClass[] = [];
  private isQuiet = false;

  constructor(
    readonly manager: Manager,
    readonly viewer: Viewer,
    private readonly listener: EditorsListener,
  ) {
    const { addCommands, addLayer, setSelected, getSelectionBoxes } = manager;
    manager.getId = () => `${EDITOR_PREFIX}${nextId++}`;
    manager.addCommands = (command) => {
      if (this.isQuiet) return;
      addCommands.call(manager, command);
      if (command.type === DRAW_STEP) listener.drew();
      listener.changed();
    };
    manager.setSelected = (editor) => {
      if (!this.isQuiet && this.isEditing) setSelected.call(manager, editor);
    };
    manager.getSelectionBoxes = (text) =>
      viewer.container.contains(text) ? getSelectionBoxes.call(manager, text) : null;
    manager.addLayer = (layer) => {
      this.adopt(layer);
      addLayer.call(manager, layer);
    };

    // pdf.js takes an image that is dropped anywhere in the window, if one of these says that it handles images.
    const registered: EditorClass[] = [];
    manager.registerEditorTypes(registered);
    manager.registerEditorTypes = (classes) => {
      if (this.classes.length) return;
      this.classes = classes;
      registered.push(...classes.filter(({ _type }) => _type !== 'stamp'));
      const freeText = this.classOf('freetext') as EditorClass;
      freeText._internalPadding = PADDING;
      Object.getPrototypeOf(freeText)._borderLineWidth = BORDER;
    };
  }

  get isEditing(): boolean {
    return this.manager.getMode() !== MODES.none;
  }

  /** Whether strokes are waiting to become an annotation. */
  get isDrawing(): boolean {
    return this.viewer.container.contains(this.classOf('ink')?._currentParent?.div ?? null);
  }

  /** pdf.js keeps one set of defaults and one open drawing for all viewers. This makes them ours. */
  claim(settings: PdfEditorSettings): void {
    if (!this.isDrawing) this.classOf('ink')?._currentParent?.commitOrRemove();
    for (const editorClass of this.classes) {
      for (const options of [editorClass._defaultDrawingOptions, editorClass._defaultDrawnSignatureOptions])
        if (options?._viewParameters) options._viewParameters = this.manager.viewParameters;
      if (editorClass._currentParent) continue;
      for (const [name, type] of Object.entries(PARAMETERS))
        editorClass.updateDefaultParams(type, settings[name as keyof PdfEditorSettings]);
    }
  }

  /** Ends the text or drawing that the reader is busy with. */
  commit(): void {
    this.manager.commitOrRemove();
    if (this.isDrawing) this.classOf('ink')?._currentParent?.commitOrRemove();
  }

  /** Makes an editor for an entry, with no trace in the focus, the selection or the undo history. */
  async show(entry: Entry, layer: Layer, shown: (editor: Editor) => void): Promise<void> {
    const stored = toStored(entry.shape, entry.size);
    if (!stored?.rect) return;
    const image =
      entry.picture &&
      (await this.manager.imageManager.getFromBlob(this.manager.getId(), entry.picture.file));
    // Only a copy shows its text, and only a clone stays where it is.
    const isText = entry.shape.type === 'freeText';
    const editor = await layer.deserialize({
      ...stored,
      isCopy: isText,
      bitmapId: image?.id,
      bitmap: image?.bitmap,
    });
    if (!editor) return;
    if (!layer.div || !entry.isPresent || entry.editor) return editor.setParent(null);
    editor.isClone = isText;

    const { rect } = stored;
    const [pageWidth, pageHeight] = editor.pageDimensions;
    if (image) {
      // pdf.js mixes up the sides of an image on a turned page.
      const [, , width, height] = editor.getRectInCurrentCoords(rect, pageHeight);
      Object.assign(editor, { width: width / pageWidth, height: height / pageHeight });
    }
    layer.div.hidden = false;
    this.quietly(() => layer.add(editor));
    if (image || isText) {
      // It also forgets its own padding, and where a cropped page starts.
      const [left, bottom] = editor.getPDFRect();
      editor.x += (rect[0] - left) / pageWidth;
      editor.y -= (rect[1] - bottom) / pageHeight;
      editor.fixAndSetPosition();
    }
    if (this.isEditing) editor.enableEditing();
    shown(editor);
  }

  /** Brings back a removed editor. */
  restore(editor: Editor): void {
    this.quietly(() => this.manager.rebuild(editor));
  }

  /** Paints a page's canvas anew, and keeps its other layers. */
  repaint(page: number): void {
    this.viewer.getPageView(page - 1)?.reset({
      keepAnnotationLayer: true,
      keepAnnotationEditorLayer: true,
      keepXfaLayer: true,
      keepTextLayer: true,
      keepCanvasWrapper: true,
    });
    this.viewer.update();
  }

  private classOf(type: string): EditorClass | undefined {
    return this.classes.find(({ _type }) => _type === type);
  }

  private quietly(work: () => void): void {
    const wasQuiet = this.isQuiet;
    this.isQuiet = true;
    try {
      this.listener.withoutMarking(work);
    } finally {
      this.isQuiet = wasQuiet;
    }
  }

  private adopt(layer: Layer): void {
    const { add, moveEditorInDOM, render } = layer;
    // Sorting an editor into reading order drops its focus until a later task, and the keys typed meanwhile.
    layer.moveEditorInDOM = (editor) => {
      const focused = editor.div?.contains(document.activeElement) && (document.activeElement as HTMLElement);
      // A text is sorted when it ends.
      if (focused && focused.isContentEditable) return;
      moveEditorInDOM.call(layer, editor);
      if (focused) focused.focus({ preventScroll: true });
    };
    layer.add = (editor) => {
      const { onceAdded, _drawingOptions: options } = editor;
      if (options?._viewParameters) options._viewParameters = this.manager.viewParameters;
      if (this.isQuiet || !this.isEditing) editor.onceAdded = () => onceAdded.call(editor, false);
      add.call(layer, editor);
      editor.onceAdded = onceAdded;
      if (options?._viewParameters) editor.onScaleChanging?.();
      if (!this.isEditing && layer.div) {
        layer.div.hidden = false;
        editor.disableEditing();
        editor.disable();
      }
      this.listener.changed();
    };
    // A page that comes back into view adds its editors again, as if the reader had just made them.
    layer.render = async (parameters) => {
      let rendering: Promise<void> | undefined;
      this.quietly(() => (rendering = render.call(layer, parameters)));
      await rendering;
      this.listener.layerRendered(layer);
    };
  }
}
