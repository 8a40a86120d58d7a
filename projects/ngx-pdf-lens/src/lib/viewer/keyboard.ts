import { inject, Injectable } from '@angular/core';
import { Actions } from '../controls/actions';
import { consume, isTextField } from '../controls/focus';
import { PdfPanels } from '../controls/panels';
import { type PdfShortcut, Settings } from '../core/options';
import { PdfDocument } from '../document/document';
import { DocumentState } from '../document/state';
import { FindForm } from '../find/form';
import { showsOneRow } from '../pages/layout';
import { PdfLinks } from '../pages/links';
import { PdfPages } from '../pages/pages';
import { PdfPresentation } from '../pages/presentation';
import { PdfScreen } from '../pages/screen';
import { selectAll } from '../pages/text/selected-text';
import type { PdfControlName } from '../toolbar/control-config';
import { ShyLayout } from '../toolbar/shy-layout';
import { DialogHost } from './dialog-host';
import { DEFAULT_SHORTCUTS, isKey } from './key-match';
import { panelCode } from './panel-code';

const MIRRORED: Record<string, string | undefined> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };
const SCROLL_KEYS = /^(Arrow\w+|Page\w+| )$/;
/** Removing one of these controls removes the feature, and its keys with it. */
const NEEDS_ITS_CONTROL = new Set<string>([
  'find',
  'toggleSidebar',
  'presentationMode',
  'openFile',
  'print',
  'download',
]);

/** The keys of one viewer. It hears only those pressed while the focus is inside it. */
@Injectable()
export class Keyboard {
  private readonly settings = inject(Settings);
  private readonly document = inject(PdfDocument);
  private readonly rules = inject(DocumentState);
  private readonly pages = inject(PdfPages);
  private readonly links = inject(PdfLinks);
  private readonly panels = inject(PdfPanels);
  private readonly presentation = inject(PdfPresentation);
  private readonly screen = inject(PdfScreen);
  private readonly form = inject(FindForm);
  private readonly actions = inject(Actions);
  private readonly layout = inject(ShyLayout);
  private readonly dialogs = inject(DialogHost);

  /** One that gives `false` has nothing to do, and leaves the key to the browser. */
  private readonly commands: Record<PdfShortcut, () => unknown> = {
    find: () => !this.presentation.active() && this.startFind(),
    findNext: () => this.findAgain(1),
    findPrevious: () => this.findAgain(-1),
    nextPage: () => this.pages.hasNext() && this.pages.next(),
    previousPage: () => this.pages.hasPrevious() && this.pages.previous(),
    firstPage: () => this.pages.first(),
    lastPage: () => this.pages.last(),
    zoomIn: () => this.presentation.active() || this.pages.zoomIn(),
    zoomOut: () => this.presentation.active() || this.pages.zoomOut(),
    zoomReset: () => this.presentation.active() || this.pages.setZoom('auto'),
    rotateCw: () => this.pages.rotateBy(90),
    rotateCcw: () => this.pages.rotateBy(-90),
    selectTool: () => this.pages.setCursorTool('select'),
    handTool: () => this.pages.setCursorTool('hand'),
    toggleSidebar: () => this.toggleSidebar(),
    presentationMode: () => this.presentation.start(),
    openFile: () => this.actions.chooseFile(),
    print: () => this.actions.print(),
    download: () => this.actions.download(),
    goBack: () => this.links.canGoBack() && this.links.back(),
    goForward: () => this.links.canGoForward() && this.links.forward(),
  };

  handle(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing || !event.key || this.dialogs.shown()) return;
    if (event.key === 'Escape') return void (this.escape(event.target as Element) && consume(event));
    const action = this.actionFor(event);
    if (this.typesAhead(event) || (action ? this.run(action) : this.selectsAll(event))) consume(event);
  }

  /** Whether it did something. */
  run(action: PdfShortcut): boolean {
    // A forbidden key is taken even without its control, or the browser would print or save the page in its place.
    const isForbidden = (action === 'print' || action === 'download') && !this.rules.appAllows(action);
    if (isForbidden && this.document.status() === 'ready') return this.commands[action]() !== false;
    const { show, disabled } = NEEDS_ITS_CONTROL.has(action)
      ? this.layout.configOf(action as PdfControlName)
      : {};
    if (
      show === 'hidden' ||
      disabled ||
      (this.document.status() !== 'ready' && action !== 'openFile' && action !== 'find')
    )
      return false;
    return this.commands[action]() !== false;
  }

  private typesAhead({ key, ctrlKey, metaKey, target }: KeyboardEvent): boolean {
    const isAwaited = this.panels.findbarOpen() && this.form.wantsFocus() && !panelCode.value();
    if (!isAwaited || key.length !== 1 || ctrlKey || metaKey || isTextField(target)) return false;
    this.form.typeAhead(key);
    return true;
  }

  /** The browser would select the host's text too. */
  private selectsAll(event: KeyboardEvent): boolean {
    const scroller = this.screen.element();
    if (!scroller || !this.settings.get('shortcuts') || !isKey(event, 'Mod+a')) return false;
    if (isTextField(event.composedPath()[0])) return false;
    if (this.document.allows('copy')) selectAll(scroller);
    return true;
  }

  private actionFor(event: KeyboardEvent): PdfShortcut | undefined {
    const own = this.settings.get('shortcuts');
    if (!own || !this.isOurs(event)) return undefined;
    const key = (this.pages.arrangement().rightToLeft && !event.altKey && MIRRORED[event.key]) || event.key;
    // The app's own keys come first, so that they can take over a default.
    const bindings = [
      ...Object.entries(own),
      ...Object.entries(DEFAULT_SHORTCUTS).filter(([name]) => own[name as PdfShortcut] === undefined),
    ];
    return bindings.find(([, keys]) => keys && keys.some((one) => isKey(event, one, key)))?.[0] as
      PdfShortcut | undefined;
  }

  private isOurs(event: KeyboardEvent): boolean {
    const { key, ctrlKey, metaKey, altKey } = event;
    const target = event.target as HTMLElement;
    if (event.getModifierState?.('AltGraph')) return false;
    if (ctrlKey || metaKey || /^F\d/.test(key)) return true;
    if (isTextField(target)) return false;
    if (altKey || (key.length === 1 && key !== ' ')) return true;
    // The other keys mean something else on a button or in a list.
    const scroller = target.closest('.pdf-scroller');
    if (!scroller || (key === ' ' && target.matches('button, input')) || target.matches('input'))
      return false;
    return !SCROLL_KEYS.test(key) || !this.scrollsInstead(event, scroller);
  }

  /** Scroll keys turn the page only where there is nothing left for them to scroll. */
  private scrollsInstead(
    { key, shiftKey }: KeyboardEvent,
    { scrollTop, scrollHeight, scrollWidth, clientHeight, clientWidth }: Element,
  ): boolean {
    const { scrollMode } = this.pages.arrangement();
    if (key in MIRRORED) return scrollWidth > clientWidth + 1;
    if (!showsOneRow(scrollMode) && scrollMode !== 'horizontal') return true;
    return key.endsWith('Up') || shiftKey ? scrollTop > 1 : scrollTop + clientHeight < scrollHeight - 1;
  }

  private startFind(): void {
    this.panels.focusFindbar();
    this.form.takeSelection();
  }

  /** Marks that a key brings back come with the findbar, which is where the reader can clear them. */
  private findAgain(direction: 1 | -1): boolean {
    if (!this.form.text()) return false;
    this.panels.setFindbarOpen(true);
    this.form.step(direction);
    return true;
  }

  private toggleSidebar(): void {
    if (this.panels.sidebarOpen()) this.pages.focus();
    this.panels.setSidebarOpen(!this.panels.sidebarOpen());
  }

  /** Closes the innermost thing, and says whether there was one. */
  private escape(target: Element): boolean {
    const { panels } = this;
    const sidebarCovers = panels.sidebarOpen() && panels.isNarrow();
    if (panels.menuOpener()) panels.closeMenu();
    else if (this.presentation.active()) void this.presentation.stop();
    else if (panels.findbarOpen() && !(sidebarCovers && !target.closest('.pdf-header')))
      panels.dismissFindbar();
    else if (sidebarCovers) this.toggleSidebar();
    else return false;
    return true;
  }
}
