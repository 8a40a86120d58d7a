import { inject, Injectable } from '@angular/core';
import { type PdfBeforeDownloadEvent, PdfEvents } from '../core/events';
import { injectLifetime } from '../core/lifetime';
import { saveFile } from '../core/save-file';
import { DocumentState } from './state';

/** The one way to the browser's downloads, past the app's rule and its `beforeDownload` listeners. */
@Injectable()
export class Downloads {
  private readonly state = inject(DocumentState);
  private readonly events = inject(PdfEvents);
  private readonly lifetime = injectLifetime();

  /** Whether the app leaves this download to the browser. It throws if the app forbids downloads. */
  mayStart(download: Omit<PdfBeforeDownloadEvent, 'preventDefault'>): boolean {
    this.state.requireAppPermission('download');
    return this.events.ask({ type: 'beforeDownload', ...download });
  }

  save(content: Blob, fileName: string): void {
    saveFile(content, fileName, this.lifetime);
  }

  /** Downloads a file that is at hand, unless the app takes over. */
  offer(kind: PdfBeforeDownloadEvent['kind'], content: Blob, fileName: string): void {
    if (this.mayStart({ kind, fileName, toBlob: () => Promise.resolve(content) }))
      this.save(content, fileName);
  }
}
