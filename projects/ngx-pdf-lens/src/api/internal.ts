// For this package's own entry points. These can change in any release.
export { Icon as ɵIcon } from '../lib/controls/icon';
export { DocumentState as ɵDocumentState } from '../lib/document/state';
export { lockButton as ɵlockButton, lockFields as ɵlockFields } from '../lib/engine/seam/field-locks';
export {
  PluginActions as ɵPluginActions,
  PluginButton as ɵPluginButton,
} from '../lib/toolbar/plugin-actions';
export type { PluginAction as ɵPluginAction } from '../lib/toolbar/shy-inputs';
export { ShyLayout as ɵShyLayout } from '../lib/toolbar/shy-layout';
export { PopupPosition as ɵPopupPosition } from '../lib/pages/popup-position';
export { selectedText as ɵselectedText } from '../lib/pages/text/selected-text';
export { CertificationGate as ɵCertificationGate } from '../lib/document/certification';
export { Changes as ɵChanges } from '../lib/document/changes';
export type { EditedAnnotations as ɵEditedAnnotations } from '../lib/document/edits';
export type { OpenDocument as ɵOpenDocument } from '../lib/document/load';
export type { Insert as ɵInsert } from '../lib/engine/reading';
export { Readings as ɵReadings } from '../lib/document/text/readings';
export { renderPage as ɵrenderPage } from '../lib/engine/render-page';
export { startWorker as ɵstartWorker } from '../lib/engine/workers';
export { untilAborted as ɵuntilAborted } from '../lib/core/async';
export { turn as ɵturn } from '../lib/core/geometry';
export { parseXml as ɵparseXml } from '../lib/core/trusted-types';
export { linesOf as ɵlinesOf, plainTextOf as ɵplainTextOf } from '../lib/core/rich-text';
export { type Fdf as ɵFdf, parseFdf as ɵparseFdf } from '../lib/core/fdf';
export type { FdfValue as ɵFdfValue } from '../lib/core/fdf-objects';
export { paintFile as ɵpaintFile } from '../lib/engine/paint-file';
export { runJob as ɵrunJob } from '../lib/engine/worker-jobs';
export { readSignatureFields as ɵreadSignatureFields } from '../lib/engine/signature-fields';
export type {
  AnnotationEdits as ɵAnnotationEdits,
  AnnotationWrite as ɵAnnotationWrite,
  FileAnnotation as ɵFileAnnotation,
  PdfDictionary as ɵPdfDictionary,
  PdfEntries as ɵPdfEntries,
  PdfValue as ɵPdfValue,
} from '../lib/engine/pdf-objects';
export { onFieldWrite as ɵonFieldWrite } from '../lib/engine/seam/field-storage';
export { HiddenAnnotations as ɵHiddenAnnotations } from '../lib/engine/seam/hidden-annotations';
export {
  type Handwriting as ɵHandwriting,
  traceImage as ɵtraceImage,
  traceText as ɵtraceText,
} from '../lib/engine/seam/tracing';
export type { PDFPageProxy as ɵPageProxy } from '../lib/engine/pdfjs';
export { Frame as ɵFrame } from '../lib/core/frame';
export { watchSizes as ɵwatchSizes } from '../lib/core/layout';
export { asPdfError as ɵasPdfError } from '../lib/core/error';
export { withPlainBreaks as ɵwithPlainBreaks } from '../lib/core/strings';
export { isOffline as ɵisOffline, offlineError as ɵofflineError } from '../lib/core/offline';
export { selectionBeside as ɵselectionBeside } from '../lib/core/selection';
export { focusedBeside as ɵfocusedBeside, focusedElement as ɵfocusedElement } from '../lib/core/shadow-dom';
export { WholeFile as ɵWholeFile } from '../lib/bytes/whole-file';
export { type DocumentPlayer as ɵDocumentPlayer, PLAYER as ɵPLAYER } from '../lib/document/backend';
export { OpenFile as ɵOpenFile } from '../lib/document/open-file';
export { plainReading as ɵplainReading } from '../lib/engine/reading';
export { playedJobs as ɵplayedJobs } from '../lib/engine/worker-jobs';
export { matchRegex as ɵmatchRegex } from '../lib/find/matching/regex';
export type {
  AssembleRequest as ɵAssembleRequest,
  PlannedPage as ɵPlannedPage,
} from '../lib/engine/rewrite-messages';
export type {
  FileData as ɵFileData,
  PlacedWord as ɵPlacedWord,
  RedactedPage as ɵRedactedPage,
  RedactedTerm as ɵRedactedTerm,
} from '../lib/engine/rewrite-messages';
export { readPageText as ɵreadPageText } from '../lib/engine/page-text';
export { toImage as ɵtoImage } from '../lib/engine/render-page';
export { compilePattern as ɵcompilePattern } from '../lib/find/regex-runner';
export { holdsMiddle as ɵholdsMiddle, mapBox as ɵmapBox, boundsOf as ɵboundsOf } from '../lib/core/geometry';
