import { BLACK, type Fields, RED, YELLOW } from './model/fields';
import type { PdfAnnotationKind } from './shapes';
import type { Annotation, PdfEditorSettings, PdfEditorTool } from './types';

/** A field of an annotation that the settings bar changes. */
export type Style = 'color' | 'thickness' | 'opacity' | 'fontSize' | 'fill' | 'dashes' | 'align';

interface Tool {
  /** What it makes, and lets the reader change. */
  readonly kinds: readonly PdfAnnotationKind[];
  /** Whether it works on selected text, or takes the pointer from the page. */
  readonly usesText?: boolean;
  /** The setting behind each style. With `null`, only a selected annotation has that style. */
  readonly styles: Partial<Record<Style, keyof PdfEditorSettings | null>>;
}

const MARKUP = { usesText: true, styles: { color: 'markupColor' } } as const;
const LINE = {
  color: 'shapeColor',
  thickness: 'shapeThickness',
  opacity: 'shapeOpacity',
  dashes: 'shapeDashes',
} as const;
const AREA = { ...LINE, fill: 'shapeFill' } as const;
const TEXT = {
  color: 'textColor',
  fontSize: 'textSize',
  thickness: 'textBorder',
  fill: 'textFill',
  align: 'textAlign',
} as const;

/** In the toolbar's order. */
export const TOOLS: Record<PdfEditorTool, Tool> = {
  highlight: {
    kinds: ['highlight'],
    usesText: true,
    styles: { color: 'highlightColor', thickness: 'highlightThickness' },
  },
  underline: { kinds: ['underline'], ...MARKUP },
  strikeOut: { kinds: ['strikeOut'], ...MARKUP },
  squiggly: { kinds: ['squiggly'], ...MARKUP },
  insertText: { kinds: ['caret'], ...MARKUP },
  replaceText: { kinds: ['caret', 'strikeOut'], ...MARKUP },
  freeText: { kinds: ['freeText'], styles: TEXT },
  ink: { kinds: ['ink'], styles: { color: 'inkColor', thickness: 'inkThickness', opacity: 'inkOpacity' } },
  eraser: { kinds: [], styles: {} },
  line: { kinds: ['line'], styles: LINE },
  arrow: { kinds: ['arrow'], styles: LINE },
  rectangle: { kinds: ['rectangle'], styles: AREA },
  ellipse: { kinds: ['ellipse'], styles: AREA },
  polygon: { kinds: ['polygon'], styles: AREA },
  polyline: { kinds: ['polyline'], styles: LINE },
  cloud: { kinds: ['cloud'], styles: AREA },
  callout: { kinds: ['freeText'], styles: TEXT },
  stamp: { kinds: ['stamp'], styles: { color: null, opacity: null } },
  image: { kinds: ['image'], styles: { opacity: null } },
  signature: { kinds: ['signature'], styles: { color: null } },
  comment: { kinds: ['note', 'attachment'], styles: { color: 'noteColor' } },
};

export const ALL_TOOLS = Object.keys(TOOLS) as PdfEditorTool[];

export const DEFAULT_SETTINGS: Required<PdfEditorSettings> = {
  highlightColor: YELLOW,
  highlightThickness: 12,
  markupColor: RED,
  textColor: BLACK,
  textSize: 12,
  textFill: null,
  textBorder: 0,
  textAlign: 'left',
  inkColor: RED,
  inkThickness: 2,
  inkOpacity: 1,
  shapeColor: RED,
  shapeFill: null,
  shapeThickness: 2,
  shapeDashes: [],
  shapeOpacity: 1,
  noteColor: YELLOW,
  stamp: '',
};

/** The tools that make such an annotation. A stroke of the highlighter is ink in the file. */
export const toolsFor = (annotation: Annotation): PdfEditorTool[] =>
  annotation.kind === 'ink' && annotation.marker
    ? ['highlight']
    : ALL_TOOLS.filter((tool) => TOOLS[tool].kinds.includes(annotation.kind));

/** The fields that a tool's settings give a new annotation. */
export const stylesOf = (tool: PdfEditorTool, settings: PdfEditorSettings): Fields =>
  Object.fromEntries(
    Object.entries(TOOLS[tool].styles).flatMap(([style, name]) => (name ? [[style, settings[name]]] : [])),
  );
