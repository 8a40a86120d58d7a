// What `document` does not tell of an element that is in a shadow root.

/** The element with the focus in a node's own tree. `null` while the focus is outside a shadow root. */
export const focusedBeside = (node: Node) =>
  (node.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;

/** The element with the focus, in whichever tree it is. */
export function focusedElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** The elements that are laid out around an element, from the inside: through slots, and out of shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** Hears whatever scrolls around an element. A scroll event does not leave its tree, so each tree gets the listener. */
export function onScrollAround(
  element: Element,
  listener: (event: Event) => void,
  signal: AbortSignal,
): void {
  for (const root of new Set(ancestorsOf(element).map((ancestor) => ancestor.getRootNode())))
    root.addEventListener('scroll', listener, { capture: true, passive: true, signal });
}
