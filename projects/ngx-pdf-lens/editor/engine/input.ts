import type { PdfEditorSettings, PdfEditorTool } from '../types';
import type { Editors } from './editors';

/** What input asks of the component. */
export interface InputListener {
  tool(): PdfEditorTool | null;
  settings(): PdfEditorSettings;
  /** Says whether the app offers that tool, and chooses it if so. */
  askForTool(tool: PdfEditorTool | null): boolean;
  offers(tool: PdfEditorTool): boolean;
  /** Opens the dialog that makes an annotation of the present tool. */
  askForNew(): void;
  imageGiven(file: File, at?: MouseEvent): void;
}

interface Actions {
  act(action: 'undo' | 'redo'): void;
  changed(): void;
  typed(): void;
}

const FIELDS =
  'input:not([type=checkbox], [type=radio], [type=color], [type=range]), textarea, select, [contenteditable=true]';

const isInField = ({ target }: Event) =>
  target instanceof Element && !!target.closest(`${FIELDS}, pdf-dialog`);
const isImage = ({ type }: { type: string }) => type.startsWith('image/');

function historyKey({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent) {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  const letter = /^[a-z]$/i.test(key) ? key.toLowerCase() : code.slice(3).toLowerCase();
  return letter === 'y' || (letter === 'z' && shiftKey) ? 'redo' : letter === 'z' ? 'undo' : undefined;
}

/** pdf.js listens on the window. This gives its editors only the keys, pastes and drops of their own viewer. */
export function listenForInput(
  editors: Editors,
  owner: InputListener,
  signal: AbortSignal,
  actions: Actions,
): void {
  const { manager } = editors;
  const pages: HTMLElement = editors.viewer.container;
  const viewer = pages.closest<HTMLElement>('pdf-viewer') ?? pages;
  const on = <K extends keyof HTMLElementEventMap>(
    element: HTMLElement,
    type: K,
    listener: (event: HTMLElementEventMap[K]) => unknown,
    capture = false,
  ) => element.addEventListener(type, listener, { signal, capture });

  const { addNewEditorFromKeyboard, copy, cut, paste } = manager;
  const makesByDialog = () => ['image', 'signature', 'comment'].includes(owner.tool() ?? '');
  manager.removeEditListeners();
  manager.addNewEditorFromKeyboard = () =>
    makesByDialog() ? owner.askForNew() : manager.currentLayer && addNewEditorFromKeyboard.call(manager);

  const keyPressed = (event: KeyboardEvent) => {
    actions.changed();
    if (!owner.tool() || event.defaultPrevented || isInField(event)) return;
    const action = historyKey(event);
    const isOnPages = pages.contains(event.target as Node);
    const isOnTools = !!(event.target as Element).closest('pdf-editor-bar, pdf-toolbar-slot');
    const isIdle = !manager.hasSelection && !editors.isDrawing;
    if (action) actions.act(action);
    else if (!isOnPages && !(isOnTools && ['Escape', 'Delete', 'Shift'].includes(event.key))) return;
    else if (event.key === 'Escape' && isIdle) owner.askForTool(null);
    else if (event.key === 'Enter' && owner.tool() === 'comment' && event.target === pages) owner.askForNew();
    else return manager.keydown(event);
    event.preventDefault();
    event.stopPropagation();
  };
  // On the pages, ours come before the viewer's own shortcuts.
  on(pages, 'keydown', keyPressed);
  on(viewer, 'keydown', (event) => pages.contains(event.target as Node) || keyPressed(event));
  on(viewer, 'keyup', (event) => (manager.keyup(event), actions.changed()));
  for (const type of ['pointerdown', 'keydown'] as const)
    on(pages, type, () => editors.claim(owner.settings()), true);
  on(pages, 'input', ({ target }) => (target as Element).closest('.freeTextEditor') && actions.typed());

  // The target of these is where the selection is, which may be in another viewer than the focus.
  const isOurs = (event: Event) =>
    !!owner.tool() &&
    viewer.contains(document.activeElement) &&
    !document.activeElement?.closest(`${FIELDS}, pdf-dialog`) &&
    !event.defaultPrevented;
  manager.copy = (event) => isOurs(event) && manager.hasSelection && copy.call(manager, event);
  manager.cut = (event) => isOurs(event) && manager.hasSelection && cut.call(manager, event);
  manager.paste = (event) =>
    isOurs(event) && !!event.clipboardData?.types.includes('application/pdfjs') && paste.call(manager, event);
  const pasted = (event: ClipboardEvent) => {
    const file = [...(event.clipboardData?.files ?? [])].find(isImage);
    if (!file || !isOurs(event) || !owner.offers('image')) return;
    event.preventDefault();
    owner.imageGiven(file);
  };
  document.addEventListener('paste', pasted, { signal });

  const carriesImage = ({ dataTransfer }: DragEvent) =>
    owner.offers('image') &&
    [...(dataTransfer?.items ?? [])].some((item) => item.kind === 'file' && isImage(item));
  // The viewer opens a dropped file only if nobody has prevented the default.
  on(viewer, 'dragover', (event) => carriesImage(event) && event.preventDefault(), true);
  const dropped = (event: DragEvent) => {
    const file = carriesImage(event) && [...(event.dataTransfer?.files ?? [])].find(isImage);
    if (!file) return;
    event.preventDefault();
    owner.imageGiven(file, event);
  };
  on(viewer, 'drop', dropped, true);
}
