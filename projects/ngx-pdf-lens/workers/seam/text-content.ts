// Reads text straight from pdf.js's parser. Its public API clones each item, which takes as long again, and tells
// neither where single glyphs are nor what marked content stands for.
import * as worker from 'pdfjs-dist/build/pdf.worker.mjs';
import {
  bytesOf,
  entryAt,
  type Handler,
  type Manager,
  nameOf,
  type Page,
  type PdfDict,
  type PdfStream,
  streamOf,
  stringToPDFString,
  task,
  whenLoaded,
} from './internals';
import type { ParsedAnnotation } from './parsed-annotations';
import { firstState, type TextState } from './text-speed';

export interface Item {
  readonly str: string;
  readonly hasEOL: boolean;
  readonly transform: readonly number[];
  readonly width: number;
  readonly height: number;
  readonly fontName: string;
}

export interface Marker {
  readonly type: string;
  readonly id?: string | null;
  readonly tag?: string | null;
}

export interface Content {
  readonly items: (Item | Marker)[];
  readonly verticalFonts: Set<string>;
  /** For each `beginMarkedContentProps` marker in turn. */
  readonly actualTexts: (string | undefined)[];
  hasTracking: boolean;
}

export interface Glyph {
  readonly text: string;
  /** From a space in which the font is one unit high. */
  readonly transform: readonly number[];
  /** In that space. */
  readonly advance: number;
  /** The letter spacing that is set, in that space. */
  readonly tracking: number;
}

export interface StructNode {
  readonly role?: string;
  readonly id?: string;
  readonly children?: readonly StructNode[];
}

type Observer = (operator: number, args: unknown[], state: TextState, resources: PdfDict | undefined) => void;

interface StateManager {
  readonly state: TextState;
  observe?(operator: number, args: unknown[]): void;
}

interface Request {
  readonly task: { observer?: Observer; intersector?: object };
  readonly resources?: PdfDict;
  readonly stateManager?: StateManager;
}

interface Evaluator {
  getTextContent(request: object): Promise<void>;
}

interface Chunk {
  readonly items: (Item | Marker)[];
  readonly styles: Record<string, { vertical: boolean }>;
}

interface TextPage {
  extractTextContent(request: object): Promise<void>;
  _createPartialEvaluator(handler: Handler): Evaluator;
  _parseStructTree(root: unknown): { serializable: StructNode };
}

const internals = worker as unknown as {
  EvaluatorPreprocessor: {
    prototype: { stateManager: StateManager; preprocessCommand(operator: number, args: unknown[]): void };
  };
  PartialEvaluator: {
    prototype: { getTextContent(request: Request & Record<string, unknown>): Promise<void> };
  };
  StateManager: new (state: TextState) => StateManager;
};

/** Of pdf.js's `OPS`. */
const SHOW_TEXT = 44;
const LAST_SHOW = 47;
const BEGIN_MARKED_CONTENT_PROPS = 70;
/** In ems. pdf.js puts a space in gaps from 0.102 on, and kerning can add the rest. */
export const LEAST_TRACKING = 0.07;

// A task of ours brings its observer and its intersector, which so reach the forms that a page draws too.
const { prototype: evaluator } = internals.PartialEvaluator;
const { getTextContent } = evaluator;
evaluator.getTextContent = function (request) {
  const { observer, intersector } = request.task;
  if (!observer) return getTextContent.call(this, request);
  const stateManager = request.stateManager ?? new internals.StateManager(firstState());
  stateManager.observe = (operator, args) => observer(operator, args, stateManager.state, request.resources);
  return getTextContent.call(this, { ...request, stateManager, intersector, keepWhiteSpace: !!intersector });
};
const { prototype: preprocessor } = internals.EvaluatorPreprocessor;
const { preprocessCommand } = preprocessor;
preprocessor.preprocessCommand = function (operator, args) {
  this.stateManager.observe?.(operator, args);
  preprocessCommand.call(this, operator, args);
};

const trackingOf = ({ charSpacing, fontSize }: TextState) => charSpacing / fontSize;

function actualTextOf(properties: unknown, resources: PdfDict | undefined): string | undefined {
  const name = nameOf(properties);
  try {
    const text = entryAt(name ? entryAt(resources, 'Properties', name) : properties, 'ActualText');
    return typeof text === 'string' ? stringToPDFString(text) : undefined;
  } catch {
    return undefined;
  }
}

export async function readContent(page: Page, handler: Handler): Promise<Content> {
  const content: Content = { items: [], verticalFonts: new Set(), actualTexts: [], hasTracking: false };
  const observer: Observer = (operator, args, state, resources) => {
    if (operator === BEGIN_MARKED_CONTENT_PROPS) content.actualTexts.push(actualTextOf(args[1], resources));
    else if (operator >= SHOW_TEXT && operator <= LAST_SHOW)
      content.hasTracking ||= trackingOf(state) >= LEAST_TRACKING;
  };
  const enqueue = ({ items, styles }: Chunk) => {
    for (const item of items) content.items.push(item);
    for (const name in styles) if (styles[name].vertical) content.verticalFonts.add(name);
  };
  await (page as unknown as TextPage).extractTextContent({
    handler,
    task: { ...task, observer },
    sink: { desiredSize: Infinity, enqueue },
    includeMarkedContent: true,
    disableNormalization: true,
  });
  return content;
}

/** In the order of painting. pdf.js's own spaces and line ends come as strings. */
async function collectGlyphs(extract: (request: object) => Promise<void>): Promise<(Glyph | string)[]> {
  const glyphs: (Glyph | string)[] = [];
  let current: TextState;
  const intersector = {
    addExtraChar: (text: string) => glyphs.push(text),
    addGlyph(transform: number[], width: number, height: number, text: string) {
      glyphs.push({
        text,
        transform,
        advance: (width || height) / current.fontSize,
        tracking: trackingOf(current),
      });
    },
  };
  const observer: Observer = (_operator, _args, state) => (current = state);
  await extract({ task: { ...task, observer, intersector }, sink: null });
  return glyphs;
}

export const readGlyphs = (page: Page, handler: Handler) =>
  collectGlyphs((request) => (page as unknown as TextPage).extractTextContent({ ...request, handler }));

/** In the space of the appearance. */
export function readAppearance(annotation: ParsedAnnotation, page: Page, handler: Handler) {
  const { appearance, loadResources } = annotation as unknown as {
    appearance: PdfStream & { pos: number };
    loadResources(keys: string[], appearance: PdfStream): Promise<PdfDict | undefined>;
  };
  return collectGlyphs(async (request) => {
    const resources = await loadResources.call(annotation, ['ExtGState', 'Font', 'XObject'], appearance);
    // A page that is being painted may be in the middle of this very stream.
    const { pos } = appearance;
    const stream = streamOf(bytesOf(appearance), appearance.dict);
    appearance.pos = pos;
    const viewBox = [-Infinity, -Infinity, Infinity, Infinity];
    await (page as unknown as TextPage)
      ._createPartialEvaluator(handler)
      .getTextContent({ ...request, stream, resources, viewBox });
  });
}

/** The page's tags, or `null` if it has none that can be read. */
export async function readTags(manager: Manager, page: Page): Promise<StructNode | null> {
  try {
    const root = await manager.ensureCatalog('structTreeRoot');
    const read = () => (page as unknown as TextPage)._parseStructTree(root).serializable;
    return root ? await whenLoaded(manager, read) : null;
  } catch {
    return null;
  }
}
