import { selectionBeside } from '../../core/selection';
import type { PDFPageView, PDFViewer } from '../pdfjs';

/** pdf.js keeps about ten pages painted. This also keeps those in which the selection starts and ends, or it would move. */
export function keepSelectedPages(viewer: PDFViewer, signal: AbortSignal): void {
  const kept = new Set<PDFPageView>();
  const holdsAnEnd = ({ div }: PDFPageView) => {
    const range = !signal.aborted && selectionBeside(div);
    return !!range && (div.contains(range.startContainer) || div.contains(range.endContainer));
  };
  const guard = ({ source: view }: { source: PDFPageView }) => {
    if (Object.hasOwn(view, 'destroy')) return;
    const { destroy } = view;
    view.destroy = () => {
      if (holdsAnEnd(view)) kept.add(view);
      else destroy.call(view);
    };
  };
  const release = () => {
    if (!kept.size) return;
    const painted = viewer.getCachedPageViews() as Set<PDFPageView>;
    // A kept page is not painted again when it comes back into view, so pdf.js does not count it among its own.
    const { ids: inView } = viewer._getVisiblePages() as { ids: Set<number> };
    for (const view of [...kept]) {
      if (inView.has(view.id) && !signal.aborted) continue;
      kept.delete(view);
      if (!painted.has(view)) view.destroy();
    }
  };
  viewer.eventBus.on('pagerender', guard, { signal });
  document.addEventListener('selectionchange', release, { signal });
  viewer.eventBus.on('updateviewarea', release, { signal });
  signal.addEventListener('abort', release);
}
