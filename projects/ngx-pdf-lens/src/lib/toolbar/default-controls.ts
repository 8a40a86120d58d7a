import { NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  linkedSignal,
  type Type,
} from '@angular/core';
import { PdfPanels } from '../controls/panels';
import { Settings } from '../core/options';
import {
  PdfPageColorsDropdown,
  PdfScrollModeDropdown,
  PdfSpreadModeDropdown,
  PdfZoomDropdown,
} from './choices';
import { type ControlName, defaultsOf, sectionOf } from './control-config';
import { PdfDocumentProperties, PdfDownload, PdfOpenFile, PdfPrint } from './document-buttons';
import { PdfPageNumber } from './page-number';
import {
  PdfFirstPage,
  PdfGoBack,
  PdfGoForward,
  PdfLastPage,
  PdfNextPage,
  PdfPreviousPage,
} from './paging-buttons';
import { PdfFindButton, PdfToggleSecondaryToolbar, PdfToggleSidebar } from './panel-buttons';
import { ShyLayout } from './shy-layout';
import {
  PdfHandTool,
  PdfPresentationMode,
  PdfRotatePageCcw,
  PdfRotatePageCw,
  PdfSelectTool,
  PdfZoomIn,
  PdfZoomOut,
} from './view-buttons';

const IN_MENU = { show: 'always-in-secondary-menu' };

const BUILT_IN: Record<ControlName, [type: Type<unknown>, inputs?: Record<string, unknown>]> = {
  toggleSidebar: [PdfToggleSidebar],
  find: [PdfFindButton],
  firstPage: [PdfFirstPage, IN_MENU],
  previousPage: [PdfPreviousPage],
  pageNumber: [PdfPageNumber],
  nextPage: [PdfNextPage],
  lastPage: [PdfLastPage, IN_MENU],
  zoomOut: [PdfZoomOut],
  zoomDropdown: [PdfZoomDropdown],
  zoomIn: [PdfZoomIn],
  goBack: [PdfGoBack, IN_MENU],
  goForward: [PdfGoForward, IN_MENU],
  rotateCcw: [PdfRotatePageCcw, IN_MENU],
  rotateCw: [PdfRotatePageCw, IN_MENU],
  selectTool: [PdfSelectTool, IN_MENU],
  handTool: [PdfHandTool, IN_MENU],
  scrollMode: [PdfScrollModeDropdown, IN_MENU],
  spreadMode: [PdfSpreadModeDropdown, IN_MENU],
  pageColors: [PdfPageColorsDropdown],
  presentationMode: [PdfPresentationMode],
  openFile: [PdfOpenFile],
  print: [PdfPrint],
  download: [PdfDownload],
  documentProperties: [PdfDocumentProperties, IN_MENU],
  secondaryToolbar: [PdfToggleSecondaryToolbar],
};

const NAMES = Object.keys(BUILT_IN) as ControlName[];
const MENU_ONLY = NAMES.filter((name) => BUILT_IN[name][1] === IN_MENU);

/** The built-in controls and the app's projected buttons, in one order for the eye and for the keyboard. */
@Component({
  selector: 'pdf-default-controls',
  imports: [NgComponentOutlet, NgTemplateOutlet],
  template: `
    @for (entries of sections(); track $index) {
      <div class="pdf-section">
        @for (entry of entries; track entry.key) {
          <ng-container [ngComponentOutlet]="entry.type" [ngComponentOutletInputs]="entry.inputs" />
          <ng-container [ngTemplateOutlet]="entry.template" />
        }
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DefaultControls {
  private readonly layout = inject(ShyLayout);
  private readonly settings = inject(Settings);
  private readonly isVertical = computed(() =>
    ['start', 'end'].includes(this.settings.get('toolbarPosition')),
  );
  private readonly panels = inject(PdfPanels);
  private readonly menuHasOpened = linkedSignal<boolean, boolean>({
    source: () => !!this.panels.menuOpener(),
    computation: (isOpen, before) => isOpen || !!before?.value,
  });
  /** Half of the controls are only in the menu, and building them would hold up the first page. */
  private readonly unbuilt = computed(() =>
    this.menuHasOpened() ? [] : MENU_ONLY.filter((name) => !this.layout.configOf(name).show),
  );

  protected readonly sections = computed(() => {
    const isWanted = (name: ControlName) =>
      name === 'pageColors' ? !!this.layout.configOf(name).show : !this.unbuilt().includes(name);
    const builtIn = NAMES.filter(isWanted).map((name) => {
      const [type, own] = BUILT_IN[name];
      // A list is too wide for a bar at the side.
      const inputs = name === 'zoomDropdown' && this.isVertical() ? IN_MENU : own;
      const { order = defaultsOf(name).order, section = sectionOf(order) } = this.layout.configOf(name);
      return { key: name, order, section, type, inputs, template: null };
    });
    const projected = this.layout.projected().map((key) => {
      const { order, section } = key.config();
      return { key, order, section, type: null, inputs: undefined, template: key.toolbarForm() ?? null };
    });
    const all = [...builtIn, ...projected].sort((a, b) => a.order - b.order);
    return ['start', 'center', 'end'].map((section) => all.filter((entry) => entry.section === section));
  });

  constructor() {
    this.layout.outlets.add({ hasUnbuiltItems: () => this.unbuilt().length > 0 }, inject(DestroyRef));
  }
}
