import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';
import { type PdfHighlight, PdfHighlights } from 'ngx-pdf-lens/highlights';

// An app would ask its translation or dictionary service.
const GLOSSARY = new Map([
  ['lens', 'A curved piece of glass that bends light.'],
  ['glass', 'A hard, clear material, made mostly from sand.'],
  ['focal length', 'The distance from a lens to its focus.'],
  ['aperture', 'The opening that lets light through a lens.'],
]);

/**
 * Highlights are your data, placed by coordinates or by a quote.
 * Select text, or Alt+drag an area, to add one. Select “lens” to
 * look it up.
 */
@Component({
  selector: 'app-highlights',
  imports: [PdfViewer, PdfHighlights],
  template: `
    <div class="controls">
      <button (click)="marks.previous()">Previous</button>
      <button (click)="marks.next()">Next</button>
      <output>{{ meaning() }}</output>
    </div>
    <pdf-viewer
      src="sample.pdf"
      sidebarView="notes"
      #viewer
      (loaded)="showNotes(viewer)"
    >
      <pdf-highlights
        #marks
        [(highlights)]="highlights"
        [popupActions]="more"
      />
    </pdf-viewer>
    <ng-template #more let-selection let-close="close">
      <button class="pdf-text-button" (click)="lookUp(selection.text); close()">
        Look up
      </button>
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class HighlightsDemo {
  readonly meaning = signal('');
  readonly highlights = signal<PdfHighlight[]>([
    {
      id: 'talent',
      quote: { text: 'it bends light by just the right amount', page: 1 },
      note: 'The reason is on [p.3].',
    },
    {
      id: 'figure',
      rects: [
        { page: 1, unit: 'percent', x: 58, y: 52, width: 20, height: 12 },
      ],
      style: 'box',
      color: '#00b8ff',
      label: { text: 'Focus', icon: '◎' },
      tooltip: 'All rays meet here.',
    },
  ]);

  showNotes({ panels }: PdfViewer) {
    panels.setSidebarOpen(innerWidth > 900);
  }

  lookUp(text: string) {
    const meaning = GLOSSARY.get(text.trim().toLowerCase());
    this.meaning.set(meaning ?? 'That is not in the glossary.');
  }
}
