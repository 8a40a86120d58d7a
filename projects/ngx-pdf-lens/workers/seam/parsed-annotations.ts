// Annotations as pdf.js has parsed them, with the appearances that it makes up where the file has none.
import {
  dictOf,
  handler,
  type Page,
  type PdfDict,
  type PdfRef,
  type PdfStream,
  streamOf,
  task,
  type Xref,
} from './internals';

export interface ParsedAnnotation {
  readonly ref: PdfRef | null;
  readonly viewable: boolean;
  readonly width: number;
  readonly height: number;
  readonly rotation: number;
  readonly appearance: PdfStream | null;
  readonly checkedAppearance?: PdfStream | null;
  readonly data: {
    readonly id: string;
    readonly subtype: string;
    readonly rect: readonly number[];
    readonly annotationFlags: number;
    readonly color: Uint8ClampedArray | null;
    readonly inReplyTo?: string | null;
    readonly replyType?: string;
    readonly contentsObj: { readonly str: string };
    readonly richText?: { readonly str: string };
    readonly titleObj?: { readonly str: string };
    readonly hidden?: boolean;
    readonly hasOwnCanvas?: boolean;
    readonly fieldName?: string;
    readonly combo?: boolean;
    readonly pushButton?: boolean;
    readonly fieldType?: string;
    readonly fieldValue?: unknown;
    readonly exportValue?: string;
    readonly buttonValue?: string;
    readonly password?: boolean;
    readonly multiLine?: boolean;
    readonly options?: readonly { readonly exportValue: string; readonly displayValue: string }[];
    readonly defaultAppearanceData?: { readonly fontSize: number; readonly fontColor: Uint8ClampedArray };
  };
}

interface Widget extends ParsedAnnotation {
  _needAppearances: boolean;
  _getAppearance(...args: unknown[]): Promise<string | object | null>;
  _getSaveFieldResources(xref: Xref): PdfDict;
  getRotationMatrix(): number[];
}

interface PageInternals {
  readonly _parsedAnnotations: Promise<ParsedAnnotation[]>;
  _createPartialEvaluator(given: typeof handler): unknown;
}

/** `RenderingIntentFlag.SAVE`. */
const FOR_SAVING = 8;

/** In the order of the file, but for widgets and pop-ups, which come last. */
export const parsedAnnotations = (page: Page) => (page as unknown as PageInternals)._parsedAnnotations;

/** How a text field or a choice shows its value, or `null` if its font lacks some of the letters. */
export async function fieldAppearance(
  field: ParsedAnnotation,
  page: Page,
  xref: Xref,
): Promise<PdfStream | null> {
  const widget = field as Widget;
  widget._needAppearances ||= !widget.appearance;
  const evaluator = (page as unknown as PageInternals)._createPartialEvaluator(handler);
  const content = await widget._getAppearance(evaluator, task, FOR_SAVING, new Map());
  // An object says that the font lacks letters, and the appearance in the file may be that of an earlier value.
  if (typeof content !== 'string') return content ? null : widget.appearance;
  const size = [widget.width, widget.height];
  const entries = {
    BBox: [0, 0, ...(widget.rotation % 180 ? size.reverse() : size)],
    Matrix: widget.getRotationMatrix(),
    Resources: widget._getSaveFieldResources(xref),
  };
  return streamOf(content, dictOf(entries, xref));
}
