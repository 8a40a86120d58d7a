// Set-up
export {
  type PdfAppPermissions,
  type PdfBreakpoint,
  type PdfFeature,
  type PdfOptions,
  type PdfPageColors,
  type PdfShortcut,
  type PdfToolbarPosition,
  providePdfLens,
} from './lib/core/options';
export type { PdfWatermark, PdfWatermarks } from './lib/core/watermark';
export { type PdfIcon, type PdfIconName, withIcons } from './lib/controls/icon';
export { withHttpClient } from './lib/bytes/http-client';
export { preloadPdfLens } from './lib/engine/preload';
export { PDF_LENS } from './lib/viewer/imports';

// Values and geometry
export { PdfError, type PdfErrorCode } from './lib/core/error';
export {
  type PdfBeforeDownloadEvent,
  type PdfBeforeOpenEvent,
  type PdfBeforePrintEvent,
  type PdfEvent,
  PdfEvents,
  type PdfLinkClickEvent,
  type PdfLoadedEvent,
  type PdfPageRenderedEvent,
  type PdfProgressEvent,
} from './lib/core/events';
export {
  type PdfBox,
  type PdfPixelSpace,
  rectFromPdfPoints,
  rectFromPercent,
  rectFromPixels,
  rectToPdfPoints,
  rectToPercent,
  rectToPixels,
} from './lib/core/geometry';
export { type PdfImportInput, readImportJson, readImportText, readImportXml } from './lib/core/import-text';
export type { PdfPageRange } from './lib/core/page-range';
export type {
  PagePoint,
  PageRect,
  PageSize,
  PdfCursorTool,
  PdfDestination,
  PdfRotation,
  PdfScrollMode,
  PdfSpreadMode,
  PdfZoom,
  TextRange,
} from './lib/core/types';

// The document
export { type PdfAttachment, PdfContents } from './lib/document/contents';
export { PdfDocument } from './lib/document/document';
export type { PdfDocumentStatus } from './lib/document/state';
export { PdfExporter, type PdfImageOptions, type PdfSaveOptions } from './lib/document/exporter';
export { PdfRewriter } from './lib/document/rewriter';
export type { PdfReadySource, PdfRenewal, PdfSource, PdfSourceInput, PdfUrlSource } from './lib/bytes/source';
export type { PdfMetadata, PdfPermissions } from './lib/engine/document-facts';
export type { PdfSignatureField } from './lib/engine/signature-fields';
export { PdfEngine } from './lib/engine/engine';
export type { PdfLayer, PdfLayerGroup } from './lib/engine/layers';
export type { PdfEngineContext, PdfEngineExtension } from './lib/engine/seam/page-viewer';
export type { PdfOutlineItem } from './lib/engine/outline';

// The pages
export { PdfLinks } from './lib/pages/links';
export type { PdfPageOverlayContext } from './lib/pages/overlay';
export { PdfPages } from './lib/pages/pages';
export { PdfPresentation } from './lib/pages/presentation';
export { PdfScreen } from './lib/pages/screen';
export { PdfViewMemory } from './lib/pages/view-memory';
export type { PdfViewState } from './lib/pages/view-state';
export { PdfViewStore, withViewStore } from './lib/pages/view-store';
export { PdfPrinter, type PdfPrintOptions, type PdfPrintProgress } from './lib/print/printer';

// Find
export { type FindPin, PdfFindController } from './lib/find/controller';
export { withFindController } from './lib/find/controller-slot';
export { DefaultFindController } from './lib/find/default-controller';
export { matchPhrase } from './lib/find/matching/phrase';
export { withFindMatcher } from './lib/find/modes';
export { clearPdfTextCache, withTextCache } from './lib/document/text/text-cache';
export { PdfText } from './lib/pages/text/text';
export {
  PdfTextSource,
  type PdfTextSourceContext,
  type PdfWord,
  withTextSource,
} from './lib/document/text/text-source';
export type {
  FindGroup,
  FindMatch,
  FindMatchContext,
  FindMatcher,
  FindMatchOptions,
  FindOptions,
  FindOrigin,
  FindQuery,
  FindQueryTerm,
  FindRequest,
  FindResult,
  FindSource,
  FindStatus,
  FindTerm,
} from './lib/find/types';

// Languages
export type {
  PdfLocale,
  PdfMessage,
  PdfMessages,
  PdfPluralMessage,
  PdfTranslations,
} from './lib/i18n/messages';
export { type PdfMessageValues, PdfTranslator, withLocales } from './lib/i18n/translator';

// Controls
export type { PdfThumbnailContext } from './lib/controls/hooks';
export { PdfPanels, type PdfSidebarView } from './lib/controls/panels';
export type {
  PdfControlConfig,
  PdfControlName,
  PdfControls,
  PdfShow,
  PdfToolbarSection,
} from './lib/toolbar/control-config';
export { PdfFindbar } from './lib/findbar/findbar';
export { PdfFindInputArea } from './lib/findbar/input-area';
export { PdfSearchInputField } from './lib/findbar/input-field';
export { PdfFindRecent } from './lib/findbar/recent';
export { PdfFindMode, PdfFindPageRange } from './lib/findbar/scope-fields';
export { PdfFindbarMessageContainer, PdfFindResultsCount, PdfFindTerms } from './lib/findbar/status';
export { PdfFindNext, PdfFindPrevious } from './lib/findbar/step-buttons';
export {
  PdfFindComments,
  PdfFindCurrentPage,
  PdfFindEntireWord,
  PdfFindHighlightAll,
  PdfFindIgnoreWhitespace,
  PdfFindMatchCase,
  PdfMatchDiacritics,
} from './lib/findbar/switches';
export { PdfDialog } from './lib/controls/dialog';
export { PdfAreaOverlay, PdfPageOverlay } from './lib/pages/overlay';
export { PdfPageArea } from './lib/pages/page-area';
export { PdfAttachments } from './lib/sidebar/attachments';
export { PdfFindResults } from './lib/sidebar/find-results';
export { PdfLayers } from './lib/sidebar/layers';
export { PdfOutline } from './lib/sidebar/outline';
export { PdfSidebar } from './lib/sidebar/sidebar';
export { PdfSidebarTab } from './lib/sidebar/tab';
export { PdfThumbnail } from './lib/sidebar/thumbnail';
export { PdfThumbnails } from './lib/sidebar/thumbnails';
export {
  PdfPageColorsDropdown,
  PdfScrollModeDropdown,
  PdfSpreadModeDropdown,
  PdfZoomDropdown,
} from './lib/toolbar/choices';
export { PdfDocumentProperties, PdfDownload, PdfOpenFile, PdfPrint } from './lib/toolbar/document-buttons';
export { PdfPagingArea, PdfZoomToolbar } from './lib/toolbar/groups';
export { PdfPageNumber } from './lib/toolbar/page-number';
export {
  PdfFirstPage,
  PdfGoBack,
  PdfGoForward,
  PdfLastPage,
  PdfNextPage,
  PdfPreviousPage,
} from './lib/toolbar/paging-buttons';
export { PdfFindButton, PdfToggleSecondaryToolbar, PdfToggleSidebar } from './lib/toolbar/panel-buttons';
export { PdfSecondaryToolbar } from './lib/toolbar/secondary-toolbar';
export { PdfShyButton } from './lib/toolbar/shy-button';
export { PdfShyGroup } from './lib/toolbar/shy-group';
export { PdfShyMenu } from './lib/toolbar/shy-menu';
export { PdfShySeparator } from './lib/toolbar/shy-separator';
export { PdfPluginControl } from './lib/toolbar/plugin-control';
export { PdfToolbar } from './lib/toolbar/toolbar';
export {
  PdfHandTool,
  PdfPresentationMode,
  PdfRotatePageCcw,
  PdfRotatePageCw,
  PdfSelectTool,
  PdfZoomIn,
  PdfZoomOut,
} from './lib/toolbar/view-buttons';
export { PdfEmptyState, PdfErrorState, PdfLoadingState } from './lib/viewer/state-templates';
export { PdfControlsFor } from './lib/viewer/controls-for';
export { PdfViewer } from './lib/viewer/viewer';

// For this package's own entry points. These can change in any release.
export { Icon as ɵIcon } from './lib/controls/icon';
export { DocumentState as ɵDocumentState } from './lib/document/state';
export { lockButton as ɵlockButton, lockFields as ɵlockFields } from './lib/engine/seam/field-locks';
export { PluginActions as ɵPluginActions, PluginButton as ɵPluginButton } from './lib/toolbar/plugin-actions';
export type { PluginAction as ɵPluginAction } from './lib/toolbar/shy-inputs';
export { ShyLayout as ɵShyLayout } from './lib/toolbar/shy-layout';
export { PopupPosition as ɵPopupPosition } from './lib/pages/popup-position';
export { selectedText as ɵselectedText } from './lib/pages/text/selected-text';
export { CertificationGate as ɵCertificationGate } from './lib/document/certification';
export { Changes as ɵChanges } from './lib/document/changes';
export type { EditedAnnotations as ɵEditedAnnotations } from './lib/document/edits';
export type { OpenDocument as ɵOpenDocument } from './lib/document/load';
export type { Insert as ɵInsert } from './lib/engine/reading';
export { Readings as ɵReadings } from './lib/document/text/readings';
export { renderPage as ɵrenderPage } from './lib/engine/render-page';
export { startWorker as ɵstartWorker } from './lib/engine/workers';
export { untilAborted as ɵuntilAborted } from './lib/core/async';
export { turn as ɵturn } from './lib/core/geometry';
export { parseXml as ɵparseXml } from './lib/core/trusted-types';
export { linesOf as ɵlinesOf, plainTextOf as ɵplainTextOf } from './lib/core/rich-text';
export { type Fdf as ɵFdf, parseFdf as ɵparseFdf } from './lib/core/fdf';
export type { FdfValue as ɵFdfValue } from './lib/core/fdf-objects';
export { paintFile as ɵpaintFile } from './lib/engine/paint-file';
export { runJob as ɵrunJob } from './lib/engine/worker-jobs';
export { readSignatureFields as ɵreadSignatureFields } from './lib/engine/signature-fields';
export type {
  AnnotationEdits as ɵAnnotationEdits,
  AnnotationWrite as ɵAnnotationWrite,
  FileAnnotation as ɵFileAnnotation,
  PdfDictionary as ɵPdfDictionary,
  PdfEntries as ɵPdfEntries,
  PdfValue as ɵPdfValue,
} from './lib/engine/pdf-objects';
export { onFieldWrite as ɵonFieldWrite } from './lib/engine/seam/field-storage';
export { HiddenAnnotations as ɵHiddenAnnotations } from './lib/engine/seam/hidden-annotations';
export {
  type Handwriting as ɵHandwriting,
  traceImage as ɵtraceImage,
  traceText as ɵtraceText,
} from './lib/engine/seam/tracing';
export type { PDFPageProxy as ɵPageProxy } from './lib/engine/pdfjs';
