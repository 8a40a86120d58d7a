import { StandardFonts } from '@cantoo/pdf-lib';
import {
  A4,
  addLink,
  createDocument,
  destination,
  namedTarget,
  setNamedDestinations,
  setOutline,
} from '../objects.mjs';
import { CHAPTERS } from './chapters.mjs';
import { focusing } from './figures.mjs';
import { orderForm } from './order-form.mjs';
import { COLORS, LEFT, Sheet, WIDTH } from './sheet.mjs';

const TITLE = 'A Field Guide to Lenses';
const SUBTITLE = 'How curved glass gathers light and makes a picture';

const FORMULAS = `Formulas from ${TITLE}

Refraction: n sin a = n' sin a'
Thin lens:  1/u + 1/v = 1/f
f-number:   focal length / aperture diameter
Dioptres:   1 / focal length in metres
`;

function cover(sheet) {
  const [width, height] = A4;
  sheet.box(height, 190, COLORS.navy, 0, width);
  sheet.box(height - 190, 4, COLORS.amber, 0, width);
  sheet.label('EVERYDAY OPTICS', LEFT, height - 70, { font: 'bold', size: 10, color: COLORS.amber });
  sheet.label(TITLE, LEFT, height - 114, { font: 'bold', size: 36, color: COLORS.white });
  sheet.label(SUBTITLE, LEFT, height - 144, { size: 15, color: COLORS.glass });
  sheet.y = height - 224;
  sheet.paragraph(
    `A lens is a piece of glass with one talent: it bends light by just the right amount at every point.
    From that talent come spectacles, cameras, microscopes and telescopes. You are reading this through a pair
    of living lenses, which change their shape whenever you look up from the page.`,
    13,
  );
  sheet.figure(
    220,
    'Figure 1. A converging lens brings parallel rays together at its focal point.',
    focusing,
  );
  sheet.paragraph(
    `Two numbers tell you most of what a lens will do. The focal length sets how large the image is,
    and the aperture sets how bright. This guide explains both, shows how to recognise the common shapes, and
    ends with the flaws that every lens designer has to work around.`,
    13,
  );
  sheet.link('Go to the contents', namedTarget('contents'));
}

function contents(sheet, headings) {
  sheet.label('Contents', LEFT, sheet.y - 20, { font: 'bold', size: 22, color: COLORS.navy });
  sheet.box(sheet.y - 32, 2.5, COLORS.amber, LEFT, 40);
  sheet.y -= 44;
  for (const { title, name, level, pageNumber } of headings) {
    const isMain = level === 1;
    const style = isMain ? { font: 'bold', size: 13, color: COLORS.teal } : { font: 'serif', size: 12 };
    sheet.y -= isMain ? 42 : 23;
    if (isMain) sheet.box(sheet.y - 7, 0.5, COLORS.rule);
    sheet.label(title, LEFT + (isMain ? 0 : 25), sheet.y, style);
    sheet.label(String(pageNumber), LEFT + WIDTH, sheet.y, { ...style, align: 1 });
    addLink(sheet.page, [LEFT, sheet.y - 5, WIDTH, 19], namedTarget(name));
  }
}

function addNavigation(doc, headings) {
  setNamedDestinations(
    doc,
    Object.fromEntries(headings.map(({ name, page, top }) => [name, destination(page, top)])),
  );
  const outline = [];
  for (const { title, name, level } of headings) {
    (level === 1 ? outline : outline.at(-1).children).push({ title, children: [], ...namedTarget(name) });
  }
  setOutline(doc, outline);
}

export async function sample() {
  const doc = await createDocument();
  doc.setTitle(TITLE);
  doc.setSubject(SUBTITLE);
  doc.setKeywords(['optics, lenses, sample']);
  doc.setLanguage('en-GB');
  const fonts = {
    sans: doc.embedStandardFont(StandardFonts.Helvetica),
    bold: doc.embedStandardFont(StandardFonts.HelveticaBold),
    serif: doc.embedStandardFont(StandardFonts.TimesRoman),
    italic: doc.embedStandardFont(StandardFonts.TimesRomanItalic),
  };

  // The contents page stays empty until the headings are known.
  const sheets = [cover, undefined, ...CHAPTERS, orderForm].map((fill) => {
    const sheet = new Sheet(doc, fonts);
    fill?.(sheet);
    return sheet;
  });
  const headings = sheets.flatMap(({ headings, page }, index) =>
    headings.map((heading) => ({ ...heading, page, pageNumber: index + 1 })),
  );
  contents(sheets[1], headings);
  sheets.forEach((sheet, index) => sheet.footer(TITLE, index + 1));

  addNavigation(doc, [
    { title: 'Introduction', name: 'introduction', level: 1, page: sheets[0].page },
    { title: 'Contents', name: 'contents', level: 1, page: sheets[1].page },
    ...headings,
  ]);
  await doc.attach(Buffer.from(FORMULAS), 'formulas.txt', { mimeType: 'text/plain' });
  return doc.save();
}
