type ComposedRanges = (roots: { shadowRoots: ShadowRoot[] } | ShadowRoot) => StaticRange[];

const rangesOf = (selection: Selection) =>
  Array.from({ length: selection.rangeCount }, (_, index) => selection.getRangeAt(index));

function rangesInside(root: ShadowRoot, selection: Selection): readonly AbstractRange[] {
  const composed = (selection as { getComposedRanges?: ComposedRanges }).getComposedRanges?.bind(selection);
  // Before that call, Chrome had a selection for each root, and Firefox looked into all of them.
  if (!composed)
    return rangesOf((root as { getSelection?(): Selection | null }).getSelection?.() ?? selection);
  try {
    return composed({ shadowRoots: [root] });
  } catch {
    // Safari 18 takes the roots as arguments.
    return composed(root);
  }
}

/** As much of the reader's selection as is in a node's tree, or `null` if nothing there is selected. */
export function selectionBeside(node: Node): Range | null {
  const selection = getSelection();
  if (!selection) return null;
  const root = node.getRootNode();
  // Firefox cuts a selection into several ranges around whatever cannot be selected.
  const ranges = root instanceof ShadowRoot ? rangesInside(root, selection) : rangesOf(selection);
  const first = ranges.at(0);
  const last = ranges.at(-1);
  if (!first || !last) return null;

  const startsHere = first.startContainer.getRootNode() === root;
  const endsHere = last.endContainer.getRootNode() === root;
  const isCovered = () => root instanceof ShadowRoot && selectionBeside(root.host)?.intersectsNode(root.host);
  if (!startsHere && !endsHere && !isCovered()) return null;
  const range = new Range();
  range.selectNodeContents(root);
  if (startsHere) range.setStart(first.startContainer, first.startOffset);
  if (endsHere) range.setEnd(last.endContainer, last.endOffset);
  return range.collapsed ? null : range;
}

/** The reader's selection, if all of it is in an element. */
export function selectionIn(element: Element | null): Range | null {
  const range = element && selectionBeside(element);
  return range && element.contains(range.commonAncestorContainer) ? range : null;
}

/** Whether a range holds all that is in an element. */
export const covers = (range: Range, element: Element) =>
  range.isPointInRange(element, 0) && range.isPointInRange(element, element.childNodes.length);
