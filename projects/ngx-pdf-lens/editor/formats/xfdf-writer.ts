import type { PageSize } from 'ngx-pdf-lens';
import { boxToPdf, groupsOf, quadsToPdf, rotationToPdf, strokeToPdf } from '../geometry';
import type { PdfAnnotation, PdfReply } from '../types';
import { toPdfDate, writeAppearance } from './values';

type Attributes = Readonly<Record<string, string | number | null | undefined>>;

const NAMESPACE = 'http://ns.adobe.com/xfdf/';
const NOTE = { icon: 'Comment', flags: 'print,nozoom,norotate' };

/** XML 1.0 has no way to write most control characters. */
const legal = (text: string) => text.toWellFormed().replace(/[\0-\b\v\f\x0e-\x1f\ufffe\uffff]/g, '');

/** Writes the kinds that it has an element for, and gives the ids of the rest. */
export function writeXfdf(annotations: readonly PdfAnnotation[], sizeOf: (id: string) => PageSize) {
  const xml = document.implementation.createDocument(NAMESPACE, 'xfdf');
  const element = (name: string, attributes: Attributes, ...children: (Element | string)[]) => {
    const made = xml.createElementNS(NAMESPACE, name);
    for (const [key, value] of Object.entries(attributes))
      if (value || value === 0) made.setAttribute(key, legal(String(value)));
    made.append(...children.map((child) => (typeof child === 'string' ? legal(child) : child)));
    return made;
  };
  const contents = (text: string) => (text ? [element('contents', {}, text)] : []);
  const signed = ({ id, author, created }: PdfReply) => ({
    name: id,
    title: author,
    creationdate: created && toPdfDate(created),
  });

  const write = (annotation: PdfAnnotation): Element[] => {
    if (!('color' in annotation)) return [];
    const size = sizeOf(annotation.id);
    const margin = annotation.type === 'ink' ? annotation.thickness / 2 : 0;
    const place = { page: annotation.page - 1, rect: boxToPdf(annotation.box, size, margin).join() };
    const common = {
      ...place,
      ...signed(annotation),
      date: annotation.modified && toPdfDate(annotation.modified),
      flags: 'print',
      color: annotation.color.toUpperCase(),
    };
    const comment = contents(annotation.comment);
    const replies = annotation.replies.map((reply) =>
      element(
        'text',
        { ...place, ...signed(reply), ...NOTE, inreplyto: annotation.id },
        ...contents(reply.comment),
      ),
    );
    switch (annotation.type) {
      case 'highlight': {
        const coords = quadsToPdf(annotation.boxes, size).join();
        return [
          element('highlight', { ...common, opacity: annotation.opacity, coords }, ...comment),
          ...replies,
        ];
      }
      case 'ink': {
        const { opacity, thickness: width, marker, strokes } = annotation;
        const gestures = strokes.map((stroke) =>
          element('gesture', {}, groupsOf(strokeToPdf(stroke, size), 2).join(';')),
        );
        const attributes = { ...common, opacity, width, intent: marker ? 'InkHighlight' : null };
        return [element('ink', attributes, ...comment, element('inklist', {}, ...gestures)), ...replies];
      }
      case 'freeText': {
        // On free text, `color` would be the background.
        const attributes = {
          ...common,
          color: null,
          width: 0,
          rotation: rotationToPdf(annotation.rotation, size),
        };
        const appearance = element(
          'defaultappearance',
          {},
          writeAppearance(annotation.fontSize, annotation.color),
        );
        return [element('freetext', attributes, ...contents(annotation.text), appearance), ...replies];
      }
      case 'note':
        return [element('text', { ...common, ...NOTE }, ...comment), ...replies];
    }
  };

  const annots = element('annots', {}, '\n');
  const leftOut: string[] = [];
  for (const annotation of annotations) {
    const elements = write(annotation);
    if (!elements.length) leftOut.push(annotation.id);
    for (const one of elements) annots.append(one, '\n');
  }
  xml.documentElement.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
  xml.documentElement.append(annots);
  return {
    xfdf: `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(xml)}\n`,
    leftOut,
  };
}
