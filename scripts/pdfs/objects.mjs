// The PDF objects for which pdf-lib has no high-level API.
import { PDFDocument, PDFHexString, PDFName, PDFOperator, PDFString } from '@cantoo/pdf-lib';

export const LETTER = [612, 792];
export const A4 = [595, 842];

/** Without the current time in its metadata, so that the output can be reproduced. */
export const createDocument = () => PDFDocument.create({ updateMetadata: false });

export const register = (doc, literal) => doc.context.register(doc.context.obj(literal));

export function setEntries(dict, entries) {
  for (const [key, value] of Object.entries(entries)) dict.set(PDFName.of(key), dict.context.obj(value));
}

export const uriAction = (uri) => ({ S: 'URI', URI: PDFHexString.of(Buffer.from(uri).toString('hex')) });
export const printAction = () => ({ S: 'Named', N: 'Print' });
export const destination = (page, top = page.getHeight()) => [page.ref, 'XYZ', null, top, null];
export const namedTarget = (name) => ({ Dest: PDFString.of(name) });

/** `target` is `{ Dest }` or `{ A }`. */
export function addLink(page, [x, y, width, height], target) {
  const Rect = [x, y, x + width, y + height];
  page.node.addAnnot(
    register(page.doc, { Type: 'Annot', Subtype: 'Link', Rect, Border: [0, 0, 0], ...target }),
  );
}

export function setNamedDestinations(doc, destinations) {
  // Readers search a name tree by bisection.
  const names = Object.keys(destinations).sort();
  const Dests = { Names: names.flatMap((name) => [PDFString.of(name), destinations[name]]) };
  setEntries(doc.catalog, { Names: { Dests } });
}

/** An item is `{ title, children?, closed? }` plus raw entries such as `Dest`, `A` and `F`. */
export function setOutline(doc, items) {
  const { context } = doc;
  const countVisible = (list) =>
    list.reduce((sum, { children = [], closed }) => sum + 1 + (closed ? 0 : countVisible(children)), 0);

  function addLevel(list, Parent, isClosed) {
    if (!list.length) return {};
    const refs = list.map(() => context.nextRef());
    list.forEach(({ title, children = [], closed, ...entries }, index) => {
      const siblings = { Prev: refs[index - 1], Next: refs[index + 1] };
      const below = addLevel(children, refs[index], closed);
      const Title = PDFHexString.fromText(title);
      context.assign(refs[index], context.obj({ Title, Parent, ...siblings, ...below, ...entries }));
    });
    return { First: refs[0], Last: refs.at(-1), Count: countVisible(list) * (isClosed ? -1 : 1) };
  }

  const Outlines = context.nextRef();
  context.assign(Outlines, context.obj({ Type: 'Outlines', ...addLevel(items, Outlines) }));
  setEntries(doc.catalog, { Outlines });
}

/** Puts whatever `draw` paints on a new layer, and returns that layer. */
export function drawLayer(page, name, draw) {
  const layer = register(page.doc, { Type: 'OCG', Name: PDFHexString.fromText(name) });
  const key = `Layer${layer.objectNumber}`;
  const { Resources } = page.node.normalizedEntries();
  if (!Resources.has(PDFName.of('Properties'))) setEntries(Resources, { Properties: {} });
  setEntries(Resources.get(PDFName.of('Properties')), { [key]: layer });
  page.pushOperators(PDFOperator.of('BDC', [PDFName.of('OC'), PDFName.of(key)]));
  draw();
  page.pushOperators(PDFOperator.of('EMC'));
  return layer;
}

export function setLayers(doc, layers, config = {}) {
  setEntries(doc.catalog, { OCProperties: { OCGs: layers, D: { Order: layers, ...config } } });
}

/** Adds a page whose content stream is `content`, verbatim. */
export function addRawPage(doc, content, Resources, size = LETTER) {
  const page = doc.addPage(size);
  setEntries(page.node, { Resources, Contents: doc.context.register(doc.context.flateStream(content)) });
  return page;
}

export function greyImage(doc, Width, Height, pixels) {
  const dict = {
    Type: 'XObject',
    Subtype: 'Image',
    Width,
    Height,
    ColorSpace: 'DeviceGray',
    BitsPerComponent: 8,
  };
  return doc.context.register(doc.context.flateStream(pixels, dict));
}
