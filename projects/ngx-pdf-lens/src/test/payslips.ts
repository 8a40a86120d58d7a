import { rawPdfWith, rawStream } from './raw-pdf';

/** The objects of a file by their names. `@name` in one refers to another, and the first is the catalogue. */
export type Objects = Record<string, string>;

export function pdfOf(objects: Objects): Blob {
  const names = Object.keys(objects);
  const link = (text: string) =>
    text.replace(/@(\w+)/g, (whole, name) =>
      names.includes(name) ? ` ${names.indexOf(name) + 1} 0 R ` : whole,
    );
  return rawPdfWith(link('info' in objects ? '/Info @info' : ''), Object.values(objects).map(link));
}

export const PEOPLE = ['Ann', 'Bob', 'Cem'];

const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/">
<dc:rights>Internal</dc:rights></rdf:Description></rdf:RDF></x:xmpmeta>`;

/** All that belongs to one page has "secret" and that page's name in it. */
function objectsOfPage(name: string, index: number, people: readonly string[]): Objects {
  const form = '/Subtype/Form/BBox[0 0 300 300]/Resources @resources';
  const neighbours = [
    people[index - 1] && `/Prev @bookmark${people[index - 1]}`,
    people[index + 1] && `/Next @bookmark${people[index + 1]}`,
  ];
  return {
    [`page${name}`]: `<</Type/Page/Parent @pages/Contents @content${name}/StructParents ${index}/Annots[@widget${name} @note${name} @shared${name}]>>`,
    [`content${name}`]: rawStream(
      `/P<</MCID 0>>BDC BT /F 12 Tf 20 250 Td (secret${name} text) Tj ET EMC /X${name} Do /Logo Do`,
    ),
    [`form${name}`]: rawStream(`BT /F 12 Tf 20 220 Td (secret${name} form) Tj ET`, form),
    [`field${name}`]: `<</FT/Tx/T(pay${name})/V(secret${name} value)/DA(/F 9 Tf)/Kids[@widget${name}]>>`,
    [`widget${name}`]: `<</Subtype/Widget/Parent @field${name}/P @page${name}/F 4/Rect[20 180 200 200]/AP<</N @look${name}>>>>`,
    [`look${name}`]: rawStream(
      `BT /F 9 Tf 2 5 Td (secret${name} value) Tj ET`,
      '/Subtype/Form/BBox[0 0 180 20]/Resources @resources',
    ),
    [`shared${name}`]: `<</Subtype/Widget/Parent @company/P @page${name}/F 4/Rect[20 140 200 160]/AP<</N @companyLook>>>>`,
    [`note${name}`]: `<</Subtype/Text/Rect[250 250 270 270]/NM(note${name})/Contents @words${name}>>`,
    [`words${name}`]: `(secret${name} note)`,
    [`bookmark${name}`]: `<</Title(secret${name} bookmark)/Parent @outline/Dest(secret${name} place)${neighbours.filter(Boolean).join('')}>>`,
    [`tag${name}`]: `<</S/P/P @document/Pg @page${name}/K 0/Alt(secret${name} tag)>>`,
  };
}

/** A page for each person, all of which share their resources, and one of their fields. */
export function payslips(people = PEOPLE): Objects {
  const each = (write: (name: string, index: number) => string) => people.map(write).join(' ');
  return Object.assign(
    {
      catalog: `<</Type/Catalog/Pages @pages/Outlines @outline/StructTreeRoot @structure/MarkInfo<</Marked true>>/Metadata @xmp
        /Names<</Dests<</Names[${each((name) => `(secret${name} place)[@page${name}/Fit]`)} (unused${people[0]})[@page${people[0]}/Fit]]>>>>
        /PageLabels<</Nums[0<</S/r>>1<</S/D/P(A-)>>]>>
        /AcroForm<</DR @resources/Fields[@company ${each((name) => `@field${name}`)}]>>>>`,
      info: '<</Title(Payslips)/Author(Payroll)/Producer(Ledger 7)/CreationDate(D:20200102030405Z)/ModDate(D:20210102030405Z)>>',
      xmp: rawStream(XMP, '/Type/Metadata/Subtype/XML'),
      pages: `<</Type/Pages/Count ${people.length}/MediaBox[0 0 300 300]/Resources @resources/Kids[${each((name) => `@page${name}`)}]>>`,
      resources: `<</Font<</F @font>>/XObject<</Logo @logo ${each((name) => `/X${name} @form${name}`)}>>>>`,
      font: '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
      logo: rawStream(
        '0 0 1 rg 20 20 40 40 re f 0 g BT /F 12 Tf 70 35 Td (Acme Ltd pays) Tj ET',
        '/Subtype/Form/BBox[0 0 300 300]/Resources @resources',
      ),
      company: `<</FT/Tx/T(company)/V(Initech)/DA(/F 9 Tf)/Kids[${each((name) => `@shared${name}`)}]>>`,
      companyLook: rawStream(
        'BT /F 9 Tf 2 5 Td (Initech) Tj ET',
        '/Subtype/Form/BBox[0 0 180 20]/Resources<</Font<</F @font>>>>',
      ),
      outline: `<</First @bookmark${people[0]}/Last @bookmark${people.at(-1)}/Count ${people.length}>>`,
      structure: `<</Type/StructTreeRoot/K @document/ParentTree<</Nums[${each((name, index) => `${index}[@tag${name}]`)}]>>>>`,
      document: `<</S/Document/P @structure/K[${each((name) => `@tag${name}`)}]>>`,
    },
    ...people.map((name, index) => objectsOfPage(name, index, people)),
  );
}

/** Adds entries to an object's own dictionary. */
export function addTo(objects: Objects, name: string, entries: string): void {
  objects[name] = objects[name].replace('<<', `<<${entries}`);
}
