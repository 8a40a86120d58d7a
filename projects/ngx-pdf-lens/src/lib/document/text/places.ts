// What finds the boxes of text. Nothing needs it until a match, a selection or a text source is there.
export { controlOf, rectsInControl } from '../../engine/seam/field-rects';
export { TextGeometry } from '../../engine/text-geometry';
export { WordLayout } from './word-layout';
