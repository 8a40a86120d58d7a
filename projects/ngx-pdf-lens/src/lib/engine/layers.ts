import type { PDFDocumentProxy } from './pdfjs';

export type LayerConfig = Awaited<ReturnType<PDFDocumentProxy['getOptionalContentConfig']>>;

/** Content that a reader can show or hide. */
export interface PdfLayer {
  readonly id: string;
  readonly name: string;
  readonly visible: boolean;
  /** Shared by layers of which only one shows at a time. */
  readonly radioGroup: string | null;
}

/** Layers under one heading. */
export interface PdfLayerGroup {
  readonly name: string;
  readonly children: readonly (PdfLayer | PdfLayerGroup)[];
}

type Order = readonly (string | { name: string | null; order: Order })[];

interface RawLayer {
  readonly name: string | null;
  readonly visible: boolean;
  readonly rbGroups: readonly Set<string>[];
}

export function readLayers(config: LayerConfig): (PdfLayer | PdfLayerGroup)[] {
  const layers = new Map<string, RawLayer>(config);
  const unlisted = new Set(layers.keys());
  const convert = (order: Order): (PdfLayer | PdfLayerGroup)[] =>
    order.flatMap<PdfLayer | PdfLayerGroup>((entry) => {
      if (typeof entry !== 'string') return { name: entry.name ?? '', children: convert(entry.order) };
      const layer = layers.get(entry);
      if (!layer || !unlisted.delete(entry)) return [];
      const radioGroup = layer.rbGroups.length ? [...layer.rbGroups[0]].join() : null;
      return { id: entry, name: layer.name ?? '', visible: layer.visible, radioGroup };
    });
  return [...convert(config.getOrder() ?? []), ...convert([...unlisted])];
}
