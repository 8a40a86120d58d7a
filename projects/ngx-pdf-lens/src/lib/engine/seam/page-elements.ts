/** Adds a child to a page's element. pdf.js removes those that it does not know on each repaint, with their focus. */
export function keepInPage(page: HTMLElement, child: HTMLElement): void {
  child.remove = () => undefined;
  page.append(child);
}

/** pdf.js paints what its container says is in view. This has it say another view, or its own again for `null`. */
export function reportView(container: HTMLElement, view: { top(): number; height(): number } | null): void {
  if (!view) {
    for (const name of ['scrollTop', 'clientHeight']) Reflect.deleteProperty(container, name);
    return;
  }
  Object.defineProperties(container, {
    scrollTop: { configurable: true, get: view.top, set: () => undefined },
    clientHeight: { configurable: true, get: view.height },
  });
}
