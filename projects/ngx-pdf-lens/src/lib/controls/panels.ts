import { computed, inject, Injectable, linkedSignal, signal, untracked } from '@angular/core';
import { focusedElement } from '../core/shadow-dom';
import { DocumentState } from '../document/state';
import { FindForm } from '../find/form';
import { PdfPages } from '../pages/pages';
import { restoreFocus } from './focus';

/** A built-in sidebar tab, or the name of one of the app's. */
export type PdfSidebarView =
  'thumbnails' | 'outline' | 'attachments' | 'layers' | 'findResults' | (string & {});

/** Under this width the sidebar lies over the pages. sidebar-frame.css has the same figure. */
const NARROW = 640;

const VIEWS_OF_PAGE_MODE = new Map<string | null | undefined, PdfSidebarView>([
  ['UseThumbs', 'thumbnails'],
  ['UseOutlines', 'outline'],
  ['UseAttachments', 'attachments'],
  ['UseOC', 'layers'],
]);

/**
 * Which of a viewer's panels are open.
 *
 * ```ts
 * inject(PdfPanels).showSidebar('outline');
 * ```
 */
@Injectable()
export class PdfPanels {
  private readonly documentState = inject(DocumentState);
  private readonly pages = inject(PdfPages);
  private readonly form = inject(FindForm);
  private readonly chosenOpen = signal<boolean | null>(null);
  private readonly chosenView = signal<PdfSidebarView | null>(null);
  private readonly findbar = signal(false);
  private readonly fileView = computed(() => VIEWS_OF_PAGE_MODE.get(this.documentState.current()?.pageMode));
  private findbarOpener: Element | null = null;

  /**
   * The viewer's own width, or 0 while it is not shown.
   * @internal
   */
  readonly width = signal(0);
  /** @internal */
  readonly isNarrow = computed(() => this.width() > 0 && this.width() < NARROW);
  /**
   * The button that opened the secondary menu.
   * @internal
   */
  readonly menuOpener = signal<HTMLElement | null>(null);
  /**
   * Whether the menu that opens next starts at its last item, as after the up arrow.
   * @internal
   */
  opensMenuAtEnd = false;
  /** @internal */
  readonly propertiesOpen = linkedSignal({ source: this.documentState.current, computation: () => false });

  /** Whether the sidebar shows. Until someone chooses, a file that names a view opens it, if there is room. */
  readonly sidebarOpen = computed(() => this.chosenOpen() ?? (!!this.fileView() && !this.isNarrow()));
  /** The sidebar's tab. While the document has no such tab, the first one shows. */
  readonly sidebarView = computed(() => this.chosenView() ?? this.fileView() ?? 'thumbnails');
  /** Whether the findbar shows. */
  readonly findbarOpen = this.findbar.asReadonly();

  /** Opens or closes the sidebar. */
  setSidebarOpen(open: boolean): void {
    this.chosenOpen.set(open);
  }

  /** Chooses the sidebar's tab, without opening it. */
  setSidebarView(view: PdfSidebarView): void {
    this.chosenView.set(view);
  }

  /** Opens the sidebar at a tab. */
  showSidebar(view: PdfSidebarView): void {
    this.setSidebarView(view);
    this.setSidebarOpen(true);
  }

  /** Opens or closes the findbar, and leaves the focus alone. Closing ends the reader's search. */
  setFindbarOpen(open: boolean): void {
    this.findbar.set(open);
    this.form.setActive(open);
  }

  /** Opens the findbar and puts the cursor in its field. */
  focusFindbar(): void {
    if (!untracked(this.findbar)) this.findbarOpener = focusedElement();
    this.setFindbarOpen(true);
    this.form.wantsFocus.set(true);
  }

  /** Opens the dialog with the document's properties. */
  showProperties(): void {
    this.propertiesOpen.set(true);
  }

  /** @internal */
  dismissFindbar(): void {
    const opener = this.findbarOpener;
    this.findbarOpener = null;
    this.setFindbarOpen(false);
    if (!restoreFocus(opener)) this.pages.focus();
  }

  /** @internal */
  closeMenu(): void {
    untracked(this.menuOpener)?.focus({ preventScroll: true });
    this.menuOpener.set(null);
  }

  /**
   * A sidebar that lies over the pages gives way once the reader has chosen a place in it.
   * @internal
   */
  placeChosen(): void {
    if (!untracked(this.isNarrow)) return;
    this.setSidebarOpen(false);
    this.pages.focus();
  }
}
