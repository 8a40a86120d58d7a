import { By } from '@angular/platform-browser';
import { PdfForm } from 'ngx-pdf-lens/forms';
import { PdfOrganizer } from 'ngx-pdf-lens/organizer';
import { mount } from './harness';

/** Mounts a viewer with an organizer. */
export async function organize(src: Blob | string, attributes = '') {
  const view = await mount(
    `<pdf-viewer [src]="src" ${attributes}><pdf-organizer /></pdf-viewer>`,
    { src },
    { imports: [PdfOrganizer, PdfForm] },
  );
  const organizer: PdfOrganizer = view.fixture.debugElement.query(
    By.directive(PdfOrganizer),
  ).componentInstance;
  return { ...view, organizer };
}
