import { BaseStream, bytesOf, Ref } from '../seam/internals';
import type { Graph } from './graph';

/** XMP is UTF-8 as a rule, and may be UTF-16. */
function decode(bytes: Uint8Array): string {
  const isBigEndian = bytes[0] === 0 || bytes[0] === 0xfe;
  const isWide = isBigEndian || bytes[1] === 0 || bytes[0] === 0xff;
  return new TextDecoder(isWide ? (isBigEndian ? 'utf-16be' : 'utf-16le') : 'utf-8').decode(bytes);
}

export function editXmp(graph: Graph, ref: unknown, edit: (xml: string) => string): void {
  const stream = graph.fetch(ref);
  if (!(stream instanceof BaseStream) || !(ref instanceof Ref)) return;
  const xml = decode(bytesOf(stream));
  const edited = edit(xml);
  if (edited !== xml) graph.put(graph.withContent(stream, new TextEncoder().encode(edited)), ref);
}

/** Takes out properties by their qualified names, as elements and as attributes. */
const without = (names: string) => (xml: string) =>
  xml.replace(
    new RegExp(`<(${names})\\b(?:[^>]*/>|[^]*?</\\1\\s*>)|\\s(?:${names})\\s*=\\s*(?:"[^"]*"|'[^']*')`, 'g'),
    '',
  );

/** Pictures of pages, and the text that an image editor lists beside them. */
export const withoutPreviews = without('[\\w-]+:(?:Thumbnails|PageInfo|TextLayers)');

/** The claims to PDF/A, PDF/UA and PDF/X, which pages from elsewhere need not meet. */
export const withoutClaims = without('pdf(?:a|ua|x)id:\\w+');
