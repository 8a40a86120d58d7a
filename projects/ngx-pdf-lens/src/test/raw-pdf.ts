/** A PDF from the bodies of its objects, numbered from 1. The first is the catalogue. */
export const rawPdf = (...objects: string[]) => rawPdfWith('', objects);

/** The same, with more entries in its trailer. */
export function rawPdfWith(trailer: string, objects: readonly string[]): Blob {
  let text = '%PDF-1.7\n';
  const offsets = objects.map((body, index) => {
    const offset = text.length;
    text += `${index + 1} 0 obj\n${body}\nendobj\n`;
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const size = objects.length + 1;
  return new Blob([
    text,
    `xref\n0 ${size}\n0000000000 65535 f \n`,
    ...offsets,
    `trailer<</Root 1 0 R/Size ${size}${trailer}>>\nstartxref\n${text.length}\n%%EOF`,
  ]);
}

export const textPage = (contents: number, box = '612 792', more = '') =>
  `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${box}]/Contents ${contents} 0 R${more}/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>`;

export const rawStream = (data: string, entries = '') =>
  `<<${entries}/Length ${data.length}>>stream\n${data}\nendstream`;

export const textStream = (text: string) => rawStream(`BT /F 9 Tf 9 9 Td (${text}) Tj ET`);
