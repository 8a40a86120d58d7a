// XFDF is PDF's entries under other names (ISO 19444-1). These are the ones that map one to one.
import type { ɵPdfEntries, ɵPdfValue } from 'ngx-pdf-lens';
import { FLAGS } from '../model/review';
import { numbersOf, stringOf } from './entries';
import { colorFromPdf, parseColor, pdfColorOf } from './values';

interface Codec {
  read(text: string): ɵPdfValue | undefined;
  write(value: ɵPdfValue): string | undefined;
}

export const XFDF = 'http://ns.adobe.com/xfdf/';

export const parseNumbers = (text: string) =>
  text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);

const text: Codec = { read: (value) => value, write: stringOf };
const name: Codec = { read: (value) => ({ name: value.trim() }), write: stringOf };
const number: Codec = { read: (value) => parseFloat(value), write: String };
const numbers: Codec = { read: parseNumbers, write: (value) => numbersOf(value).join() };
const color: Codec = {
  read: (value) => {
    const hex = parseColor(value);
    return hex ? pdfColorOf(hex) : undefined;
  },
  write: (value) => colorFromPdf(numbersOf(value))?.toUpperCase(),
};
const flags: Codec = {
  read: (value) => {
    const names = value.toLowerCase().split(/[\s,]+/);
    return Object.entries(FLAGS).reduce((bits, [flag, bit]) => (names.includes(flag) ? bits | bit : bits), 0);
  },
  write: (value) =>
    Object.entries(FLAGS)
      .flatMap(([flag, bit]) => (Number(value) & bit ? flag : []))
      .join(),
};
const yesNo: Codec = { read: (value) => /yes|true/i.test(value), write: (value) => (value ? 'yes' : 'no') };
const justification: Codec = {
  read: (value) => (/cent|1/.test(value) ? 1 : /right|2/.test(value) ? 2 : 0),
  write: (value) => ['left', 'centered', 'right'][Number(value)],
};

const ATTRIBUTES: readonly (readonly [attribute: string, key: string, Codec])[] = [
  ['rect', 'Rect', numbers],
  ['name', 'NM', text],
  ['title', 'T', text],
  ['subject', 'Subj', text],
  ['creationdate', 'CreationDate', text],
  ['date', 'M', text],
  ['flags', 'F', flags],
  ['color', 'C', color],
  ['interior-color', 'IC', color],
  ['opacity', 'CA', number],
  ['coords', 'QuadPoints', numbers],
  ['fringe', 'RD', numbers],
  ['callout', 'CL', numbers],
  ['rotation', 'Rotate', number],
  ['icon', 'Name', name],
  ['intent', 'IT', name],
  ['justification', 'Q', justification],
  ['leaderLength', 'LL', number],
  ['leaderExtend', 'LLE', number],
  ['caption', 'Cap', yesNo],
  ['state', 'State', text],
  ['statemodel', 'StateModel', text],
  ['replyType', 'RT', text],
];

/** The children that hold one text each. */
export const TEXT_ELEMENTS = {
  contents: 'Contents',
  defaultappearance: 'DA',
  defaultstyle: 'DS',
  imagedata: 'ImageData',
};

const OTHER_LABELS: Record<string, string | undefined> = {
  Subtype: 'element',
  InkList: 'inklist',
  Vertices: 'vertices',
  L: 'start',
};

/** What XFDF calls an entry. */
export const xfdfLabelOf = (key: string) =>
  ATTRIBUTES.find(([, one]) => one === key)?.[0] ?? OTHER_LABELS[key] ?? key;

export function readAttributes(element: Element): ɵPdfEntries {
  const given = ATTRIBUTES.filter(([attribute]) => element.hasAttribute(attribute));
  return Object.fromEntries(
    given.map(([attribute, key, { read }]) => [key, read(element.getAttribute(attribute) ?? '')]),
  );
}

export function writeAttributes(entries: ɵPdfEntries): Record<string, string | undefined> {
  const given = ATTRIBUTES.filter(([, key]) => entries[key] != null);
  return Object.fromEntries(
    given.map(([attribute, key, { write }]) => [attribute, write(entries[key] ?? null)]),
  );
}
