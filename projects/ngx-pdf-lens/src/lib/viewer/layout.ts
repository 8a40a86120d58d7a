import { Dir, Directionality } from '@angular/cdk/bidi';
import { NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  type Signal,
  type TemplateRef,
} from '@angular/core';
import { Hooks } from '../controls/hooks';
import { PdfPanels } from '../controls/panels';
import { Settings } from '../core/options';
import { PdfDocument } from '../document/document';
import { PdfTranslator } from '../i18n/translator';
import { PdfAreaOverlay, PdfPageOverlay } from '../pages/overlay';
import { PdfPageArea } from '../pages/page-area';
import { PdfPages } from '../pages/pages';
import { WatermarkOverlay } from '../pages/watermark-overlay';
import { SidebarFrame } from '../sidebar/sidebar-frame';
import { MenuPopup } from '../toolbar/menu-popup';
import { ShyLayout } from '../toolbar/shy-layout';
import { PdfToolbar } from '../toolbar/toolbar';
import { ToolbarSlot } from '../toolbar/toolbar-slot';
import { DialogHost } from './dialog-host';
import { FileDrop } from './file-drop';
import { fetchPanelsInTime, panelCode } from './panel-code';
import { Status } from './status';

type Part = 'Toolbar' | 'FreeFloatingBar' | 'SecondaryToolbar' | 'Findbar' | 'Sidebar' | 'PdfViewer';

/** Puts the parts on screen: the app's templates where it gave some, and ours elsewhere. */
@Component({
  selector: 'pdf-viewer-layout',
  imports: [
    Dir,
    NgComponentOutlet,
    NgTemplateOutlet,
    MenuPopup,
    PdfAreaOverlay,
    PdfPageArea,
    PdfPageOverlay,
    PdfToolbar,
    SidebarFrame,
    Status,
    ToolbarSlot,
    WatermarkOverlay,
  ],
  templateUrl: './layout.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ViewerLayout {
  readonly parts = input.required<Record<`custom${Part}`, Signal<TemplateRef<unknown> | null | undefined>>>();

  private readonly document = inject(PdfDocument);
  private readonly settings = inject(Settings);
  private readonly shy = inject(ShyLayout);
  private readonly surrounding = inject(Directionality);

  protected readonly pages = inject(PdfPages);
  protected readonly panels = inject(PdfPanels);
  protected readonly translator = inject(PdfTranslator);
  protected readonly dialogs = inject(DialogHost);
  protected readonly drop = inject(FileDrop);
  protected readonly injector = inject(Hooks).injector;
  protected readonly code = panelCode.value;

  /** `null` where the layout places no toolbar. */
  protected readonly position = computed(() =>
    this.shy.controls().toolbar === 'hidden' || this.parts().customPdfViewer()
      ? null
      : this.settings.get('toolbarPosition'),
  );
  protected readonly hasWatermark = computed(() => !!this.settings.get('watermark'));
  protected readonly direction = computed(
    () => this.translator.direction() ?? this.surrounding.valueSignal(),
  );
  protected readonly announcement = computed(() => {
    const total = this.document.pageCount();
    return total ? this.translator.text('pageAnnouncement', { page: this.pages.page(), total }) : '';
  });

  constructor() {
    fetchPanelsInTime();
  }
}
