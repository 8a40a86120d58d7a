import { effect, inject, NgZone, untracked } from '@angular/core';
import { take } from 'rxjs';
import { onAbort } from '../core/async';
import { PdfEvents } from '../core/events';
import { Changes } from './changes';
import { SourceReader } from './source-reader';
import { DocumentState } from './state';

/** The first page's neighbours get their parts in this time. */
const AFTER_FIRST_PAGE_MS = 500;
/** A hidden viewer paints no page, and its credentials expire all the same. */
const WITHOUT_PAGE_MS = 10_000;

/** Fetches the rest of a remote file before it is needed: after the first page, or at the latest with the first edit. */
export function prefetchFiles(): void {
  const state = inject(DocumentState);
  const changes = inject(Changes);
  const reader = inject(SourceReader);
  const events = inject(PdfEvents);
  const zone = inject(NgZone);

  events.on('loaded').subscribe(() => {
    const { file, signal } = state.require();
    if (file.isWhole || file.length > reader.prefetchLimit) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const startIn = (ms: number) => {
      clearTimeout(timer);
      timer = zone.runOutsideAngular(() => setTimeout(() => void file.prefetch(), ms));
    };
    startIn(WITHOUT_PAGE_MS);
    const firstPage = events
      .on('pageRendered')
      .pipe(take(1))
      .subscribe(() => startIn(AFTER_FIRST_PAGE_MS));
    onAbort(signal, () => {
      clearTimeout(timer);
      firstPage.unsubscribe();
    });
  });

  effect(() => {
    const file = state.current()?.file;
    if (!file || !changes.dirty()) return;
    // It reports its failures itself, and rejects only when the document closes.
    untracked(() => zone.runOutsideAngular(() => file.secure().catch(() => undefined)));
  });
}
