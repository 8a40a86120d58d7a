import { COLORS, LEFT, WIDTH } from './sheet.mjs';

const LOOK = { backgroundColor: COLORS.panel, borderColor: COLORS.muted, borderWidth: 0.75 };

export function orderForm(sheet) {
  const { page } = sheet;
  const form = page.doc.getForm();

  /** Draws the label, and returns the place for the field below it. */
  function row(label, height, width = WIDTH) {
    sheet.label(label, LEFT, sheet.y - 20, { font: 'bold', size: 10 });
    sheet.y -= 34 + height;
    return { ...LOOK, x: LEFT, y: sheet.y + 6, width, height };
  }

  function addField(field, label, height) {
    field.addToPage(page, { ...row(label, height), font: sheet.fonts.sans });
    field.setFontSize(11);
  }

  sheet.section(6, 'Order form', 'order');
  sheet.paragraph(
    'Fill in the form, then print or download the document. It is only a sample: nothing is sent.',
  );
  addField(form.createTextField('name'), 'Name', 26);

  const address = form.createTextField('address');
  address.enableMultiline();
  addField(address, 'Delivery address', 78);

  const lens = form.createDropdown('lens');
  lens.setOptions(['Biconvex, 50 mm', 'Plano-convex, 100 mm', 'Achromatic doublet, 200 mm']);
  lens.select('Biconvex, 50 mm');
  addField(lens, 'Lens', 26);

  const material = form.createRadioGroup('material');
  const first = row('Material', 16, 16);
  ['Crown glass', 'Flint glass', 'Acrylic'].forEach((option, index) => {
    const x = LEFT + index * 130;
    material.addOptionToPage(option, page, { ...first, x });
    sheet.label(option, x + 24, first.y + 4, { size: 10.5 });
  });
  material.select('Crown glass');

  const box = row('Extras', 16, 16);
  form.createCheckBox('coating').addToPage(page, box);
  sheet.label('Add an anti-reflective coating', LEFT + 24, box.y + 4, { size: 10.5 });
}
