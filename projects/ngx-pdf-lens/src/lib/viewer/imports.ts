import { PdfFindbar } from '../findbar/findbar';
import { PdfFindInputArea } from '../findbar/input-area';
import { PdfSearchInputField } from '../findbar/input-field';
import { PdfFindRecent } from '../findbar/recent';
import { PdfFindMode, PdfFindPageRange } from '../findbar/scope-fields';
import { PdfFindbarMessageContainer, PdfFindResultsCount, PdfFindTerms } from '../findbar/status';
import { PdfFindNext, PdfFindPrevious } from '../findbar/step-buttons';
import {
  PdfFindComments,
  PdfFindCurrentPage,
  PdfFindEntireWord,
  PdfFindHighlightAll,
  PdfFindIgnoreWhitespace,
  PdfFindMatchCase,
  PdfMatchDiacritics,
} from '../findbar/switches';
import { PdfDialog } from '../controls/dialog';
import { PdfAreaOverlay, PdfPageOverlay } from '../pages/overlay';
import { PdfPageArea } from '../pages/page-area';
import { PdfAttachments } from '../sidebar/attachments';
import { PdfFindResults } from '../sidebar/find-results';
import { PdfLayers } from '../sidebar/layers';
import { PdfOutline } from '../sidebar/outline';
import { PdfSidebar } from '../sidebar/sidebar';
import { PdfSidebarTab } from '../sidebar/tab';
import { PdfThumbnail } from '../sidebar/thumbnail';
import { PdfThumbnails } from '../sidebar/thumbnails';
import {
  PdfPageColorsDropdown,
  PdfScrollModeDropdown,
  PdfSpreadModeDropdown,
  PdfZoomDropdown,
} from '../toolbar/choices';
import { PdfDocumentProperties, PdfDownload, PdfOpenFile, PdfPrint } from '../toolbar/document-buttons';
import { PdfPagingArea, PdfZoomToolbar } from '../toolbar/groups';
import { PdfPageNumber } from '../toolbar/page-number';
import {
  PdfFirstPage,
  PdfGoBack,
  PdfGoForward,
  PdfLastPage,
  PdfNextPage,
  PdfPreviousPage,
} from '../toolbar/paging-buttons';
import { PdfFindButton, PdfToggleSecondaryToolbar, PdfToggleSidebar } from '../toolbar/panel-buttons';
import { PdfPluginControl } from '../toolbar/plugin-control';
import { PdfSecondaryToolbar } from '../toolbar/secondary-toolbar';
import { PdfShyButton } from '../toolbar/shy-button';
import { PdfShyGroup } from '../toolbar/shy-group';
import { PdfShyMenu } from '../toolbar/shy-menu';
import { PdfShySeparator } from '../toolbar/shy-separator';
import { PdfToolbar } from '../toolbar/toolbar';
import {
  PdfHandTool,
  PdfPresentationMode,
  PdfRotatePageCcw,
  PdfRotatePageCw,
  PdfSelectTool,
  PdfZoomIn,
  PdfZoomOut,
} from '../toolbar/view-buttons';
import { PdfControlsFor } from './controls-for';
import { PdfEmptyState, PdfErrorState, PdfLoadingState } from './state-templates';
import { PdfViewer } from './viewer';

/** The viewer and all its controls, for a component's `imports`. */
export const PDF_LENS = [
  PdfFindbar,
  PdfFindInputArea,
  PdfSearchInputField,
  PdfFindMode,
  PdfFindPageRange,
  PdfFindbarMessageContainer,
  PdfFindResultsCount,
  PdfFindTerms,
  PdfFindNext,
  PdfFindPrevious,
  PdfFindCurrentPage,
  PdfFindEntireWord,
  PdfFindHighlightAll,
  PdfFindIgnoreWhitespace,
  PdfFindMatchCase,
  PdfMatchDiacritics,
  PdfDialog,
  PdfAreaOverlay,
  PdfPageOverlay,
  PdfPageArea,
  PdfAttachments,
  PdfFindResults,
  PdfLayers,
  PdfOutline,
  PdfSidebar,
  PdfSidebarTab,
  PdfThumbnail,
  PdfThumbnails,
  PdfScrollModeDropdown,
  PdfSpreadModeDropdown,
  PdfZoomDropdown,
  PdfDocumentProperties,
  PdfDownload,
  PdfOpenFile,
  PdfPrint,
  PdfPagingArea,
  PdfZoomToolbar,
  PdfPageNumber,
  PdfFirstPage,
  PdfGoBack,
  PdfGoForward,
  PdfLastPage,
  PdfNextPage,
  PdfPreviousPage,
  PdfFindButton,
  PdfToggleSecondaryToolbar,
  PdfToggleSidebar,
  PdfSecondaryToolbar,
  PdfShyButton,
  PdfToolbar,
  PdfHandTool,
  PdfPresentationMode,
  PdfRotatePageCcw,
  PdfRotatePageCw,
  PdfSelectTool,
  PdfZoomIn,
  PdfZoomOut,
  PdfEmptyState,
  PdfErrorState,
  PdfLoadingState,
  PdfViewer,
  PdfShyGroup,
  PdfShyMenu,
  PdfShySeparator,
  PdfPluginControl,
  PdfPageColorsDropdown,
  PdfControlsFor,
  PdfFindComments,
  PdfFindRecent,
] as const;
