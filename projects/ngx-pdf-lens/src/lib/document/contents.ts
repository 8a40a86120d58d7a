import { computed, inject, Injectable, linkedSignal, type Signal, signal, untracked } from '@angular/core';
import { untilAborted } from '../core/async';
import { PdfError } from '../core/error';
import { type LayerConfig, type PdfLayerGroup, type PdfLayer, readLayers } from '../engine/layers';
import { type PdfOutlineItem, readOutline } from '../engine/outline';
import { Downloads } from './downloads';
import type { OpenDocument } from './load';
import { baseName } from '../bytes/file-name';
import { DocumentState } from './state';

/** A file that is embedded in the document. */
export interface PdfAttachment {
  readonly id: string;
  readonly name: string;
  readonly description: string;
}

async function readAttachments({ proxy }: OpenDocument): Promise<PdfAttachment[]> {
  return [...((await proxy.getAttachments()) ?? [])]
    .map(([id, file]) => ({ id, name: baseName(file.filename) ?? id, description: file.description ?? '' }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

/**
 * The document's outline, attachments and layers. Each is read when first asked for, and is `null` until it has come.
 *
 * ```ts
 * const outline = inject(PdfContents).outline;
 * ```
 */
@Injectable()
export class PdfContents {
  private readonly documentState = inject(DocumentState);
  private readonly downloads = inject(Downloads);
  private readonly initialLayers = this.onDemand(({ proxy }) => proxy.getOptionalContentConfig(), null);

  /**
   * The layers as the reader has set them, in a new wrapper on each change; `null` while they are the file's.
   * @internal
   */
  readonly changedLayers = linkedSignal<unknown, { config: LayerConfig } | null>({
    source: this.documentState.current,
    computation: () => null,
  });

  /** The bookmarks, as a tree. */
  readonly outline: Signal<readonly PdfOutlineItem[] | null> = this.onDemand(
    ({ proxy }) => readOutline(proxy),
    [],
  );
  /** The embedded files. */
  readonly attachments: Signal<readonly PdfAttachment[] | null> = this.onDemand(readAttachments, []);
  /** The layers that a reader can switch, some of them in groups. */
  readonly layers = computed<readonly (PdfLayer | PdfLayerGroup)[] | null>(() => {
    const config = this.changedLayers()?.config ?? this.initialLayers();
    return config && readLayers(config);
  });

  /** Shows or hides a layer. Showing one hides the others of its radio group. */
  setLayerVisible(id: string, visible: boolean): void {
    const config = untracked(() => this.changedLayers()?.config ?? this.initialLayers());
    if (!config?.getGroup(id))
      throw new PdfError('invalid-argument', `There is no layer "${id}". Take ids from layers().`);
    config.setVisibility(id, visible);
    this.changedLayers.set({ config });
  }

  /** The content of an attachment. */
  async readAttachment({ id, name }: PdfAttachment): Promise<Blob> {
    const { proxy, signal, interruptions } = this.documentState.require();
    const content = await interruptions.guard(untilAborted(proxy.getAttachmentContent(id), signal));
    if (!content) throw new PdfError('damaged', `The attachment "${name}" has no content in this file.`);
    return new Blob([content as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' });
  }

  /** Hands an attachment to the browser's downloads. */
  async downloadAttachment(attachment: PdfAttachment): Promise<void> {
    const { name: fileName } = attachment;
    const toBlob = () => this.readAttachment(attachment);
    if (this.downloads.mayStart({ kind: 'attachment', fileName, toBlob }))
      this.downloads.save(await toBlob(), fileName);
  }

  private onDemand<T>(read: (open: OpenDocument) => Promise<T>, ifBroken: T): Signal<T | null> {
    const request = computed(() => {
      const open = this.documentState.current();
      const value = signal<T | null>(null);
      if (open) untracked(() => read(open)).then(value.set, () => value.set(ifBroken));
      return value;
    });
    return computed(() => request()());
  }
}
