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
} from '../lib/core/options';
export type { PdfWatermark, PdfWatermarks } from '../lib/core/watermark';
export { type PdfIcon, type PdfIconName, withIcons } from '../lib/controls/icon';
export { withHttpClient } from '../lib/bytes/http-client';
export { preloadPdfLens } from '../lib/viewer/preload';

// Values and geometry
export { PdfError, type PdfErrorCode } from '../lib/core/error';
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
} from '../lib/core/events';
export {
  type PdfBox,
  type PdfPixelSpace,
  rectFromPdfPoints,
  rectFromPercent,
  rectFromPixels,
  rectToPdfPoints,
  rectToPercent,
  rectToPixels,
} from '../lib/core/geometry';
export { type PdfImportInput, readImportJson, readImportText, readImportXml } from '../lib/core/import-text';
export type { PdfPageRange } from '../lib/core/page-range';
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
} from '../lib/core/types';

// The document
export { type PdfAttachment, PdfContents } from '../lib/document/contents';
export { PdfDocument } from '../lib/document/document';
export type { PdfDocumentStatus } from '../lib/document/state';
export { PdfExporter, type PdfImageOptions, type PdfSaveOptions } from '../lib/document/exporter';
export { PdfRewriter } from '../lib/document/rewriter';
export type {
  PdfReadySource,
  PdfRenewal,
  PdfSource,
  PdfSourceInput,
  PdfUrlSource,
} from '../lib/bytes/source';
export type { PdfMetadata, PdfPermissions } from '../lib/engine/document-facts';
export type { PdfSignatureField } from '../lib/engine/signature-fields';
export { PdfEngine } from '../lib/engine/engine';
export type { PdfLayer, PdfLayerGroup } from '../lib/engine/layers';
export type { PdfEngineContext, PdfEngineExtension } from '../lib/engine/seam/page-viewer';
export type { PdfOutlineItem } from '../lib/engine/outline';

// The pages
export { PdfLinks } from '../lib/pages/links';
export type { PdfPageOverlayContext } from '../lib/pages/overlay';
export { PdfPages } from '../lib/pages/pages';
export { PdfPresentation } from '../lib/pages/presentation';
export { PdfScreen } from '../lib/pages/screen';
export { PdfViewMemory } from '../lib/pages/view-memory';
export type { PdfViewState } from '../lib/pages/view-state';
export { PdfViewStore, withViewStore } from '../lib/pages/view-store';
export { PdfPrinter, type PdfPrintOptions, type PdfPrintProgress } from '../lib/print/printer';

// Find
export { type FindPin, PdfFindController } from '../lib/find/controller';
export { withFindController } from '../lib/find/controller-slot';
export { DefaultFindController } from '../lib/find/default-controller';
export { withFindMatcher } from '../lib/find/modes';
export { clearPdfTextCache, withTextCache } from '../lib/document/text/text-cache';
export { PdfText } from '../lib/pages/text/text';
export {
  PdfTextSource,
  type PdfTextSourceContext,
  type PdfWord,
  withTextSource,
} from '../lib/document/text/text-source';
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
} from '../lib/find/types';

// Languages
export type {
  PdfLocale,
  PdfMessage,
  PdfMessages,
  PdfPluralMessage,
  PdfTranslations,
} from '../lib/i18n/messages';
export { type PdfMessageValues, PdfTranslator, withLocales } from '../lib/i18n/translator';

// Controls
export type { PdfThumbnailContext } from '../lib/controls/hooks';
export { PdfPanels, type PdfSidebarView } from '../lib/controls/panels';
export type {
  PdfControlConfig,
  PdfControlName,
  PdfControls,
  PdfShow,
  PdfToolbarSection,
} from '../lib/toolbar/control-config';
export { PdfAreaOverlay, PdfPageOverlay } from '../lib/pages/overlay';
export { PdfPageArea } from '../lib/pages/page-area';
export { PdfSidebarTab } from '../lib/sidebar/tab';
export {
  PdfPageColorsDropdown,
  PdfScrollModeDropdown,
  PdfSpreadModeDropdown,
  PdfZoomDropdown,
} from '../lib/toolbar/choices';
export { PdfDocumentProperties, PdfDownload, PdfOpenFile, PdfPrint } from '../lib/toolbar/document-buttons';
export { PdfPagingArea, PdfZoomToolbar } from '../lib/toolbar/groups';
export { PdfPageNumber } from '../lib/toolbar/page-number';
export {
  PdfFirstPage,
  PdfGoBack,
  PdfGoForward,
  PdfLastPage,
  PdfNextPage,
  PdfPreviousPage,
} from '../lib/toolbar/paging-buttons';
export { PdfFindButton, PdfToggleSecondaryToolbar, PdfToggleSidebar } from '../lib/toolbar/panel-buttons';
export { PdfShyButton } from '../lib/toolbar/shy-button';
export { PdfShyGroup } from '../lib/toolbar/shy-group';
export { PdfShySeparator } from '../lib/toolbar/shy-separator';
export { PdfPluginControl } from '../lib/toolbar/plugin-control';
export { PdfToolbar } from '../lib/toolbar/toolbar';
export {
  PdfHandTool,
  PdfPresentationMode,
  PdfRotatePageCcw,
  PdfRotatePageCw,
  PdfSelectTool,
  PdfZoomIn,
  PdfZoomOut,
} from '../lib/toolbar/view-buttons';
export { PdfEmptyState, PdfErrorState, PdfLoadingState } from '../lib/viewer/state-templates';
export { PdfControlsFor } from '../lib/viewer/controls-for';
export { PdfViewer } from '../lib/viewer/viewer';
