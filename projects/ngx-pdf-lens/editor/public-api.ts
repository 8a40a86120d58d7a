export { PdfAnnotations } from './annotations';
export { PdfEditor } from './editor';
export type { PdfEditorMessages } from './messages';
export type {
  PdfAnnotation,
  PdfAnnotationChange,
  PdfAnnotationImport,
  PdfAnnotationImportOptions,
  PdfAnnotationReview,
  PdfAnnotationShape,
  PdfDigitalSignature,
  PdfEditorSettings,
  PdfEditorTool,
  PdfNewAnnotation,
  PdfReply,
  PdfSignatureVerdict,
  PdfSignatureVerifier,
  PdfStroke,
} from './types';
