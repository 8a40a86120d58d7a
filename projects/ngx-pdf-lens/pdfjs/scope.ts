// Stands in for what pdf.js takes from `globalThis` and `document`. scripts/lib/pdfjs-bundle.mjs points it here.
import { selectionBeside } from '../src/lib/core/selection';
import { focusedElement } from '../src/lib/core/shadow-dom';
import type { PdfjsScope } from '../src/lib/engine/pdfjs';

/** Takes `pdfjsLib` and its like, which on `globalThis` belong to the app's own pdf.js. */
export const globals = {};

/** Fonts and filters are named after the document, and each other copy of pdf.js counts its documents from `d0` too. */
export const documentPrefix = `lens${Math.random().toString(36).slice(2, 8)}d`;

export const scope: PdfjsScope = { contents: new Set(), current: null };

const searched = () => (scope.current ? [scope.current] : [...scope.contents]);
const shadowRoots = () =>
  [...scope.contents].map((content) => content.getRootNode()).filter((root) => root instanceof ShadowRoot);

/** As much of a `Selection` as pdf.js uses. */
const asSelection = (ranges: readonly Range[]) => ({
  rangeCount: ranges.length,
  isCollapsed: false,
  anchorNode: ranges[0].startContainer,
  anchorOffset: ranges[0].startOffset,
  focusNode: ranges[0].endContainer,
  focusOffset: ranges[0].endOffset,
  getRangeAt: (index: number) => ranges[index],
  containsNode: (node: Node) => ranges.some((range) => range.intersectsNode(node)),
  removeAllRanges: () => getSelection()?.removeAllRanges(),
  toString: () => String(getSelection()),
});

/** Finds what is in a shadow root, and only the form widgets of the viewer in use. */
export const lookups = {
  get activeElement() {
    return focusedElement();
  },

  getSelection() {
    const ranges = [...new Set(shadowRoots())].flatMap((root) => selectionBeside(root) ?? []);
    return ranges.length ? asSelection(ranges.concat(selectionBeside(document) ?? [])) : getSelection();
  },

  getElementById: (id: string) =>
    [...shadowRoots(), document].map((root) => root.getElementById(id)).find(Boolean) ?? null,

  getElementsByName: (name: string) =>
    searched().flatMap((content) => [...content.querySelectorAll(`[name="${CSS.escape(name)}"]`)]),

  querySelector(selector: string) {
    const roots = selector.startsWith('[data-element-id') ? searched() : [document];
    return roots.map((root) => root.querySelector(selector)).find(Boolean) ?? null;
  },
};

/** zone.js replaces `Promise` with one that lacks `try`, which pdf.js calls for every message. */
export const promiseTry = (work: (...args: unknown[]) => unknown, ...args: unknown[]) =>
  new Promise((resolve) => resolve(work(...args)));
