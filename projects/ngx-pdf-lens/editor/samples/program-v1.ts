// What programs did with the first release's types. The type check keeps it compiling.
import type { PdfAnnotation, PdfAnnotationChange, PdfEditorSettings, PdfNewAnnotation } from '../public-api';

const box = { x: 0, y: 0, width: 1, height: 1 };
const common = {
  id: 'a',
  page: 1,
  box,
  author: '',
  created: null,
  modified: null,
  comment: '',
  altText: '',
  replies: [],
};

export const stored: PdfAnnotation[] = [
  { ...common, type: 'highlight', boxes: [box], color: '#ffff00', opacity: 1 },
  { ...common, type: 'ink', strokes: [], color: '#000000', opacity: 1, thickness: 1, marker: false },
  { ...common, type: 'freeText', text: 'Text', color: '#000000', fontSize: 12, rotation: 0 },
  { ...common, type: 'note', color: '#ffff00' },
  { ...common, type: 'image', image: 'data:', rotation: 0 },
  { ...common, type: 'signature', strokes: [], thickness: 1 },
  { ...common, type: 'other', subtype: 'Underline' },
];

export const change: PdfAnnotationChange = { type: 'added', annotation: stored[0] };
export const nameOf = (one: PdfAnnotation): string => (one.type === 'other' ? one.subtype : one.type);
export const drawn = (type: 'ink' | 'signature'): PdfNewAnnotation => ({ type, page: 1, strokes: [] });
export const copyOf = (one: PdfAnnotation): PdfNewAnnotation | null =>
  one.type === 'other' ? null : { ...one, id: undefined };

export const settings: PdfEditorSettings = {
  highlightColor: '#ffff00',
  highlightThickness: 12,
  textColor: '#000000',
  textSize: 12,
  inkColor: '#000000',
  inkThickness: 2,
  inkOpacity: 1,
};
