import type { PdfShortcut } from '../core/options';

/** `Mod` is Ctrl or Cmd. */
export const DEFAULT_SHORTCUTS: Record<PdfShortcut, readonly string[]> = {
  find: ['Mod+F'],
  findNext: ['Mod+G', 'F3'],
  findPrevious: ['Mod+Shift+G', 'Shift+F3'],
  nextPage: ['N', 'J', 'ArrowRight', 'ArrowDown', 'PageDown', 'Space'],
  previousPage: ['P', 'K', 'ArrowLeft', 'ArrowUp', 'PageUp', 'Shift+Space'],
  firstPage: ['Home'],
  lastPage: ['End'],
  zoomIn: ['Mod++', 'Mod+=', '+'],
  zoomOut: ['Mod+-', '-'],
  zoomReset: ['Mod+0'],
  rotateCw: ['R'],
  rotateCcw: ['Shift+R'],
  selectTool: ['S'],
  handTool: ['H'],
  toggleSidebar: ['F4'],
  presentationMode: ['Mod+Alt+P'],
  openFile: ['Mod+O'],
  print: ['Mod+P'],
  download: ['Mod+S'],
  goBack: ['Alt+ArrowLeft'],
  goForward: ['Alt+ArrowRight'],
};

/** Whether a key press is the one that a text such as `'Mod+Shift+G'` names. */
export function isKey(event: KeyboardEvent, shortcut: string, key = event.key): boolean {
  const parts = shortcut.toLowerCase().split(/\+(?!$)/);
  const wanted = parts.pop();
  const has = (modifier: string) => parts.includes(modifier);
  // On a keyboard for another script, or with Option held, only the key's position says which letter is meant.
  const letter = /^[^\0-\x7f]$/u.test(key) ? /^Key(.)$/.exec(event.code)?.[1] : undefined;
  const pressed = key === ' ' ? 'Space' : key;
  // Some keyboards need Shift to type a sign or a digit at all.
  const shiftIsFree = /^[^a-z]$/.test(wanted ?? '') && !has('shift');
  const commandKeys = has('mod')
    ? event.ctrlKey || event.metaKey
    : event.ctrlKey === has('ctrl') && event.metaKey === has('meta');
  return (
    [pressed, letter].some((name) => name?.toLowerCase() === wanted) &&
    commandKeys &&
    event.altKey === has('alt') &&
    (shiftIsFree || event.shiftKey === has('shift'))
  );
}
