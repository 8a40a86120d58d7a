import type { ɵPdfDictionary, ɵPdfValue } from 'ngx-pdf-lens';
import { apply, boxAround, cornersOf, type Matrix, pairsOf } from '../model/geometry';
import { bytesOfLatin1, hexOfBytes, latin1Of } from './bytes';
import { dictionaryOf, itemsOf, numbersOf } from './entries';

const nameSyntax = (name: string) =>
  `/${name.replace(/[^\w.+-]/g, (char) => `#${hexOfBytes(bytesOfLatin1(char))}`)}`;

/** A file of one page that a form XObject fills, for pdf.js to paint. `size` is in points, or is the longer side. */
export function fileShowing(form: ɵPdfDictionary, size: number | readonly [number, number]): Uint8Array {
  const matrix = numbersOf(form.entries['Matrix']);
  const corners = cornersOf(boxAround(pairsOf(numbersOf(form.entries['BBox']))));
  const box = boxAround(
    matrix.length === 6 ? corners.map((corner) => apply(matrix as unknown as Matrix, corner)) : corners,
  );
  const sides = [box.width, box.height].map((side) => (side > 0 ? side : 1));
  const [width, height] =
    typeof size === 'number' ? sides.map((side) => Math.ceil((side * size) / Math.max(...sides))) : size;
  const scale = [width / sides[0], 0, 0, height / sides[1], 0, 0].map((part) => part.toFixed(6));

  const objects: string[] = [];
  const add = (object: string) => `${objects.push(object)} 0 R`;
  const syntaxOf = (value: ɵPdfValue | undefined): string => {
    if (typeof value === 'number') return Number.isInteger(value) ? String(value) : value.toFixed(6);
    if (typeof value === 'string') return syntaxOf({ bytes: value });
    if (!value || value === true) return String(value ?? null);
    if ('name' in value) return nameSyntax(value.name);
    if ('bytes' in value) return `<${hexOfBytes(bytesOfLatin1(value.bytes))}>`;
    const dictionary = dictionaryOf(value);
    if (!dictionary) return `[${itemsOf(value).map(syntaxOf).join(' ')}]`;
    const { entries, data } = dictionary;
    const pairs = Object.entries({ ...entries, ...(data && { Length: data.length }) });
    const text = `<<${pairs.map(([key, entry]) => `${nameSyntax(key)} ${syntaxOf(entry)}`).join(' ')}>>`;
    return data ? add(`${text}\nstream\n${latin1Of(data)}\nendstream`) : text;
  };

  const shown = syntaxOf({ ...form, entries: { ...form.entries, Subtype: { name: 'Form' } } });
  const commands = syntaxOf({
    entries: {},
    data: bytesOfLatin1(`${scale.join(' ')} cm 1 0 0 1 ${-box.x} ${-box.y} cm /Form Do`),
  });
  const page = add(
    `<</Type/Page/MediaBox[0 0 ${width} ${height}]/Contents ${commands}/Resources<</XObject<</Form ${shown}>>>>>>`,
  );
  const root = add(`<</Type/Catalog/Pages ${add(`<</Type/Pages/Count 1/Kids[${page}]>>`)}>>`);

  let file = '%PDF-1.7\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, index) => {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  });
  return bytesOfLatin1(
    `${file}${table}trailer\n<</Size ${objects.length + 1}/Root ${root}>>\nstartxref\n${file.length}\n%%EOF\n`,
  );
}
