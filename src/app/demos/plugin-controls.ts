import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';
import { PdfEditor } from 'ngx-pdf-lens/editor';
import { PdfHighlights } from 'ngx-pdf-lens/highlights';
import { PdfOrganizer } from 'ngx-pdf-lens/organizer';

/**
 * The plugins’ buttons have names. The controls map configures
 * them, and pdf-plugin-control places them.
 */
@Component({
  selector: 'app-plugin-controls',
  imports: [PDF_LENS, PdfEditor, PdfHighlights, PdfOrganizer],
  template: `
    <pdf-viewer
      src="sample.pdf"
      [customToolbar]="bar"
      [controls]="{
        'editor.signature': { label: 'Sign here' },
        'organizer.merge': 'hidden',
      }"
    >
      <pdf-editor [tools]="['ink', 'signature']" />
      <pdf-highlights />
      <pdf-organizer />
    </pdf-viewer>

    <ng-template #bar>
      <pdf-toolbar>
        <pdf-toggle-sidebar />
        <pdf-shy-separator />
        <pdf-plugin-control name="highlights.add" />
        <pdf-plugin-control name="editor.ink" />
        <pdf-plugin-control name="editor.undo" />
        <pdf-shy-separator />
        <pdf-shy-menu label="This page">
          <pdf-plugin-control name="organizer.moveDown" />
          <pdf-plugin-control name="organizer.delete" />
        </pdf-shy-menu>
      </pdf-toolbar>
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class PluginControlsDemo {}
