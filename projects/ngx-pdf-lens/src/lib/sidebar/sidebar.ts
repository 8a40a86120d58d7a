import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { focusablesIn, moveFocus, uniqueId } from '../controls/focus';
import { Icon } from '../controls/icon';
import { PdfPanels } from '../controls/panels';
import { PdfContents } from '../document/contents';
import { PdfTranslator } from '../i18n/translator';
import { PdfAttachments } from './attachments';
import { PdfFindResults } from './find-results';
import { PdfLayers } from './layers';
import { PdfOutline } from './outline';
import { BUILT_IN_TAB, PdfSidebarTab, SidebarTabs } from './tab';
import { PdfThumbnails } from './thumbnails';
import { useSidebarStyles } from './styled';

/** The default sidebar: the tabs that the document has something for, and the app's. It shows while `sidebarOpen` is true. */
@Component({
  selector: 'pdf-sidebar',
  imports: [
    NgTemplateOutlet,
    Icon,
    PdfSidebarTab,
    PdfThumbnails,
    PdfOutline,
    PdfAttachments,
    PdfLayers,
    PdfFindResults,
  ],
  templateUrl: './sidebar.html',
  viewProviders: [{ provide: BUILT_IN_TAB, useValue: true }],
  host: { '[hidden]': '!panels.sidebarOpen()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfSidebar {
  protected readonly tabs = inject(SidebarTabs);
  protected readonly panels = inject(PdfPanels);
  protected readonly contents = inject(PdfContents);
  protected readonly t = inject(PdfTranslator).text;
  protected readonly id = uniqueId();

  constructor() {
    useSidebarStyles();
  }

  /** A tab that is asked for stands in while its content loads, so that no other flashes up. */
  protected has(view: string, content: readonly unknown[] | null): boolean {
    return content ? content.length > 0 : this.panels.sidebarView() === view;
  }

  protected keyPressed(event: KeyboardEvent, list: HTMLElement): void {
    moveFocus(event, focusablesIn(list), 'row')?.click();
  }
}
