import { inject, Injectable, Injector, NgZone, untracked } from '@angular/core';
import type { FileBytes } from '../bytes/file-bytes';
import type { ReadContext } from '../bytes/open-url';
import { readSource } from '../bytes/read-source';
import type { PdfReadySource } from '../bytes/source';
import { TRANSPORT } from '../bytes/transport';
import { Settings } from '../core/options';
import { PLAYER } from './backend';

/** Reads sources with one viewer's options and transport. */
@Injectable()
export class SourceReader {
  private readonly settings = inject(Settings);
  private readonly transport = inject(TRANSPORT);
  private readonly zone = inject(NgZone);
  private readonly player = inject(PLAYER, { optional: true });
  private readonly injector = inject(Injector);
  private readonly renewals = { count: 0 };

  /** The size up to which a file is fetched whole before anyone needs it. */
  get prefetchLimit(): number {
    const { connection } = navigator as { connection?: { saveData?: boolean } };
    const prefetch = untracked(() => this.settings.get('prefetch'));
    if (connection?.saveData || prefetch === false) return 0;
    return prefetch === true ? Infinity : prefetch;
  }

  read(
    source: PdfReadySource,
    request: Pick<ReadContext, 'signal'> & Partial<ReadContext>,
  ): Promise<FileBytes> {
    if (this.player) return this.player.read(source, request.signal, this.injector);
    const context = untracked(() => ({
      transport: this.transport,
      renewals: this.renewals,
      useRanges: this.settings.get('rangeRequests'),
      stallTimeout: this.settings.get('stallTimeout'),
      prefetchLimit: this.prefetchLimit,
      progress: () => undefined,
      ...request,
    }));
    return this.zone.runOutsideAngular(() => readSource(source, context));
  }
}
