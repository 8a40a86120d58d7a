export { PdfAnnotations } from './annotations';
export { PdfEditor } from './editor';
export type { PdfEditorMessages } from './messages';
export type { PdfAnnotationKind, PdfAnnotationShape, PdfLineEnding, PdfPoint, PdfStroke } from './shapes';
export type {
  PdfAnnotation,
  PdfAnnotationChange,
  PdfAnnotationGuard,
  PdfAnnotationImport,
  PdfAnnotationImportOptions,
  PdfAnnotationReview,
  PdfDigitalSignature,
  PdfEditorSettings,
  PdfEditorTool,
  PdfNewAnnotation,
  PdfReply,
  PdfReviewState,
  PdfSignatureVerdict,
  PdfSignatureVerifier,
  PdfStamp,
  PdfStateChange,
} from './types';
