import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  numberAttribute,
  untracked,
} from '@angular/core';
import { sameItems } from '../core/numbers';
import { PdfContents } from '../document/contents';
import { DocumentState } from '../document/state';
import { PdfExporter } from '../document/exporter';
import { Watermarks } from '../document/watermarks';
import { copyPhotographs, recordImages } from '../engine/seam/photographs';
import { PdfPages } from '../pages/pages';
import { useSidebarStyles } from './styled';

/** Thumbnails of one document are painted one at a time, so that the pages themselves never wait behind a crowd. */
const queues = new WeakMap<object, Promise<unknown>>();

/**
 * A small picture of a page, which follows the rotation, the layers and the page colours.
 *
 * ```html
 * <ng-template #thumbnail let-page><pdf-thumbnail [page]="page" /></ng-template>
 * ```
 */
@Component({
  selector: 'pdf-thumbnail',
  template: '',
  host: { 'aria-hidden': 'true', '[style.width.px]': 'size()', '[style.height.px]': 'size()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfThumbnail {
  /** The page's number. */
  readonly page = input.required({ transform: numberAttribute });
  /** The side, in pixels, of the square that the page fits in. */
  readonly size = input(140, { transform: numberAttribute });

  constructor() {
    useSidebarStyles();
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const state = inject(DocumentState);
    const watermarks = inject(Watermarks);
    const { changedLayers } = inject(PdfContents);
    const exporter = inject(PdfExporter);
    const pages = inject(PdfPages);

    const edits = computed(() => state.current()?.annotations?.changesOn(this.page()) ?? [], {
      equal: sameItems,
    });

    afterRenderEffect((cleanUp) => {
      const open = state.current();
      const page = this.page();
      const rotation = pages.rotation();
      // A change of layers repaints the thumbnail.
      changedLayers();
      const side = this.size() * devicePixelRatio;
      const isDark = pages.colors() === 'dark';
      // Read here, so that a new watermark or annotation paints anew.
      watermarks.of(page);
      edits();
      if (!open) return element.replaceChildren();
      const wanted = new AbortController();
      cleanUp(() => wanted.abort());
      const paint = async () => {
        wanted.signal.throwIfAborted();
        if (isDark) await state.withPage(page, recordImages);
        const canvas = await exporter.paint(page, {
          width: side,
          height: side,
          rotation,
          signal: wanted.signal,
        });
        canvas.style.width = `${canvas.width / devicePixelRatio}px`;
        const photographs = isDark && copyPhotographs(canvas);
        wanted.signal.throwIfAborted();
        element.replaceChildren(canvas, ...(photographs ? [photographs] : []));
      };
      // A page that cannot be painted keeps an empty frame; the page area reports the cause.
      untracked(() =>
        queues.set(
          open,
          (queues.get(open) ?? Promise.resolve()).then(paint).catch(() => undefined),
        ),
      );
    });
  }
}
