import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { consume, focusByLetter, isRightToLeft, moveFocus } from '../controls/focus';
import { Icon } from '../controls/icon';
import { PdfPanels } from '../controls/panels';
import { PdfContents } from '../document/contents';
import { PdfTranslator } from '../i18n/translator';
import { PdfLinks } from '../pages/links';
import { PdfPages } from '../pages/pages';
import { type OutlineRow, OutlineTree } from './outline-tree';
import { useSidebarStyles } from './styled';

/** The document's bookmarks as a tree, with the current section marked. */
@Component({
  selector: 'pdf-outline',
  imports: [Icon],
  templateUrl: './outline.html',
  host: { '[attr.role]': 'tree().all.length ? "tree" : "group"', '[attr.aria-label]': 't("outline")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfOutline {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly contents = inject(PdfContents);
  private readonly links = inject(PdfLinks);
  private readonly pages = inject(PdfPages);
  private readonly panels = inject(PdfPanels);
  private readonly chosen = signal<OutlineRow | undefined>(undefined);
  protected readonly focused = signal<OutlineRow | undefined>(undefined);
  protected readonly t = inject(PdfTranslator).text;

  protected readonly tree = computed(() => new OutlineTree(this.contents.outline() ?? []));
  protected readonly current = computed(() => {
    const top = this.pages.corner()?.y ?? 0;
    // At a page's start, a heading below the top margin has begun too.
    const row = this.tree().sectionAt(
      { page: this.pages.page(), x: 0, y: top > 0 ? top + 0.04 : 0.2 },
      this.chosen(),
    );
    return row && this.tree().shownFor(row);
  });
  protected readonly tabStop = computed(() => {
    const rows = this.tree().rows();
    return rows.find((row) => row === this.focused()) ?? this.current() ?? rows[0];
  });

  constructor() {
    useSidebarStyles();
    afterRenderEffect((cleanUp) => {
      const tree = this.tree();
      const shown = new AbortController();
      cleanUp(() => shown.abort());
      const resolve = async ({ item }: OutlineRow) =>
        item.destination && this.links.resolve(item.destination);
      void untracked(() => tree.locate(async (row) => (await resolve(row)) || null, shown.signal));
    });
    afterRenderEffect(() => {
      const { element } = this;
      const row = this.current() && element.querySelector<HTMLElement>('[aria-current]');
      // Not scrollIntoView, which would move the host page too.
      if (
        row &&
        (row.offsetTop < element.scrollTop ||
          row.offsetTop + row.offsetHeight > element.scrollTop + element.clientHeight)
      ) {
        element.scrollTop = row.offsetTop - element.clientHeight / 2;
      }
    });
  }

  protected choose(row: OutlineRow, event: Event): void {
    const { url, destination } = row.item;
    if ((event.target as Element).closest('.pdf-twisty') || !(url || destination))
      return this.tree().toggle(row);
    if (url) return this.links.openUrl(url);
    this.chosen.set(row);
    void this.links.follow(destination ?? '');
    this.panels.placeChosen();
  }

  protected keyPressed(event: KeyboardEvent, row: OutlineRow, index: number): void {
    const elements = [...this.element.children] as HTMLElement[];
    if (moveFocus(event, elements, 'column') || event.altKey) return;
    const tree = this.tree();
    const [inwards, outwards] = isRightToLeft(this.element)
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    const isOpen = row.item.children.length > 0 && tree.isExpanded(row);
    if (event.key === 'Enter' || event.key === ' ') this.choose(row, event);
    else if (event.key === (isOpen ? outwards : inwards)) tree.toggle(row);
    else if (event.key === inwards) elements[index + 1].focus();
    else if (event.key === outwards && row.parent) elements[tree.rows().indexOf(row.parent)].focus();
    else return focusByLetter(event, elements);
    consume(event);
  }
}
