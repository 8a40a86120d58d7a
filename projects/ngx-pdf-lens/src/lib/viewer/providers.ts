import type { Provider } from '@angular/core';
import { Actions } from '../controls/actions';
import { Hooks } from '../controls/hooks';
import { PdfPanels } from '../controls/panels';
import { PdfEvents } from '../core/events';
import { Settings } from '../core/options';
import { CertificationGate } from '../document/certification';
import { Changes } from '../document/changes';
import { PdfContents } from '../document/contents';
import { PdfDocument } from '../document/document';
import { Downloads } from '../document/downloads';
import { PdfExporter } from '../document/exporter';
import { DocumentLoader } from '../document/loader';
import { DocumentOpener } from '../document/opener';
import { PasswordGate } from '../document/password-gate';
import { Recovery } from '../document/recovery';
import { PdfRewriter } from '../document/rewriter';
import { ShownSource } from '../document/shown-source';
import { SourceReader } from '../document/source-reader';
import { DocumentState } from '../document/state';
import { Watermarks } from '../document/watermarks';
import { PdfEngine } from '../engine/engine';
import { FIND_CONTROLLER_PROVIDER, FindControllerSlot } from '../find/controller-slot';
import { FindForm } from '../find/form';
import { Inserts } from '../find/inserts';
import { FindModes } from '../find/modes';
import { Readings } from '../document/text/readings';
import { PdfText } from '../pages/text/text';
import { PdfTranslator } from '../i18n/translator';
import { PdfLinks } from '../pages/links';
import { Overlays } from '../pages/overlay';
import { PdfPages } from '../pages/pages';
import { PdfPresentation } from '../pages/presentation';
import { PdfScreen } from '../pages/screen';
import { PdfViewMemory } from '../pages/view-memory';
import { PdfPrinter } from '../print/printer';
import { SidebarTabs } from '../sidebar/tab';
import { ShyLayout } from '../toolbar/shy-layout';
import { DialogHost } from './dialog-host';
import { FileDrop } from './file-drop';
import { Keyboard } from './keyboard';
import { StateTemplates } from './state-templates';

/** All the state of one viewer. */
export const VIEWER_PROVIDERS: Provider[] = [
  [Settings, PdfEvents, PdfEngine, PdfTranslator],
  [DocumentState, Changes, PasswordGate, SourceReader, DocumentLoader, ShownSource, DocumentOpener, Recovery],
  [PdfDocument, PdfContents, PdfExporter, PdfRewriter, Downloads, Watermarks, CertificationGate],
  [PdfPages, PdfLinks, PdfViewMemory, PdfPresentation, PdfScreen, Overlays],
  [Readings, Inserts, PdfText, FindModes, FindControllerSlot, FIND_CONTROLLER_PROVIDER, FindForm],
  [PdfPrinter, PdfPanels, Actions, Hooks, ShyLayout, SidebarTabs],
  [DialogHost, FileDrop, Keyboard, StateTemplates],
];
