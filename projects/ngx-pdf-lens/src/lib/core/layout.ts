// An app's specs run the viewer in a simulated DOM, such as jsdom, which lays nothing out.

export const hasLayout = () => typeof ResizeObserver !== 'undefined' && typeof DOMMatrix !== 'undefined';

export const isVisible = (element: Element) =>
  element.checkVisibility?.() ?? (element.isConnected && !element.closest('[hidden]'));

/** Calls back whenever the size of one of the elements changes, until the function that it gives is called. */
export function watchSizes(elements: readonly Element[], changed: () => void): () => void {
  const observer = hasLayout() ? new ResizeObserver(changed) : undefined;
  for (const element of elements) observer?.observe(element);
  return () => observer?.disconnect();
}
