import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';
import { PdfAnalytics } from 'ngx-pdf-lens/analytics';
import { PdfEditor } from 'ngx-pdf-lens/editor';
import { PdfForm } from 'ngx-pdf-lens/forms';
import { type PdfHighlight, PdfHighlights } from 'ngx-pdf-lens/highlights';
import { PdfOrganizer } from 'ngx-pdf-lens/organizer';
import { PdfRedaction } from 'ngx-pdf-lens/redaction';
import { PdfTimeline, type PdfTimelineMark } from 'ngx-pdf-lens/timeline';

/** A viewer with every optional entry point in it. */
@Component({
  selector: 'app-full',
  imports: [
    PdfViewer,
    PdfAnalytics,
    PdfEditor,
    PdfForm,
    PdfHighlights,
    PdfOrganizer,
    PdfRedaction,
    PdfTimeline,
  ],
  template: `
    <button type="button" (click)="roundTrip(editor)">Round trip</button>
    <button type="button" (click)="organizer.move(1, 2)">Move page</button>
    <button type="button" (click)="redact(redaction)">Redact fox</button>
    <output>{{ result() }}</output>
    <pdf-viewer src="x.pdf" pdfForm [controls]="{ print: 'always-visible' }">
      <pdf-editor #editor (changed)="result.set($event.type + ': ' + $event.annotation.type)" />
      <pdf-organizer #organizer (changed)="result.set('moved')" />
      <pdf-redaction #redaction />
      <pdf-highlights [highlights]="highlights" />
      <pdf-timeline time="1" [marks]="marks" />
      <pdf-analytics />
    </pdf-viewer>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Full {
  protected readonly result = signal('');
  protected readonly highlights: PdfHighlight[] = [{ id: 'a', quote: { text: 'Page 1', page: 1 } }];
  protected readonly marks: PdfTimelineMark[] = [
    { type: 'circle', start: 0, end: 2, rect: { page: 1, x: 0.7, y: 0.1, width: 0.1, height: 0.1 } },
  ];

  protected async redact(redaction: PdfRedaction): Promise<void> {
    await redaction.markMatches('fox', { pages: [1] });
    this.result.set(`redacted: ${(await redaction.apply()).marks}`);
  }

  protected async roundTrip({ annotations }: PdfEditor): Promise<void> {
    const { imported } = await annotations.importXfdf((await annotations.exportXfdf()).xfdf);
    this.result.set(`imported: ${imported.length}`);
  }
}
