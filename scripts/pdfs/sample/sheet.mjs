import { rgb, setWordSpacing } from '@cantoo/pdf-lib';
import { A4, addLink } from '../objects.mjs';

const hex = (value) => rgb(...[16, 8, 0].map((shift) => ((value >> shift) & 255) / 255));

export const COLORS = {
  ink: hex(0x1d2733),
  muted: hex(0x5b6877),
  rule: hex(0xc9d3dc),
  panel: hex(0xf0f5f8),
  white: hex(0xffffff),
  navy: hex(0x12304a),
  teal: hex(0x0b7285),
  glass: hex(0xa5dcec),
  amber: hex(0xf59f00),
  red: hex(0xe03131),
  green: hex(0x2f9e44),
  blue: hex(0x3b5bdb),
};

export const LEFT = 68;
export const WIDTH = A4[0] - 2 * LEFT;

// pdf-lib measures with kerning but draws without it.
const measure = (text, font, size) =>
  [...text].reduce((sum, character) => sum + font.widthOfTextAtSize(character, size), 0);

function wrap(text, font, size, width) {
  const lines = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && measure(longer, font, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** A page that is filled from the top down. `y` is the top of the space that is left. */
export class Sheet {
  y = A4[1] - 72;
  headings = [];

  constructor(doc, fonts) {
    this.page = doc.addPage(A4);
    this.fonts = fonts;
  }

  /** `align` is 0 for left, 0.5 for centred and 1 for right. */
  label(text, x, y, { font = 'sans', size = 9, color = COLORS.ink, align = 0 } = {}) {
    const width = measure(text, this.fonts[font], size);
    this.page.drawText(text, { x: x - width * align, y, font: this.fonts[font], size, color });
    return width;
  }

  box(top, height, color, x = LEFT, width = WIDTH) {
    this.page.drawRectangle({ x, y: top - height, width, height, color });
  }

  section(number, title, name) {
    this.headings.push({ title: `§ ${number}  ${title}`, name, top: this.y + 24, level: 1 });
    const style = { font: 'bold', size: 22 };
    const width = this.label(`§ ${number}`, LEFT, this.y - 20, { ...style, color: COLORS.teal });
    this.label(title, LEFT + width + 12, this.y - 20, { ...style, color: COLORS.navy });
    this.box(this.y - 32, 2.5, COLORS.amber, LEFT, 40);
    this.y -= 50;
  }

  subsection(title) {
    const name = title.toLowerCase().replaceAll(' ', '-');
    this.headings.push({ title, name, top: this.y + 8, level: 2 });
    this.label(title, LEFT, this.y - 20, { font: 'bold', size: 13, color: COLORS.teal });
    this.y -= 28;
  }

  paragraph(text, size = 12) {
    const { serif } = this.fonts;
    const lines = wrap(text, serif, size, WIDTH);
    lines.forEach((line, index) => {
      const slack = index === lines.length - 1 ? 0 : WIDTH - measure(line, serif, size);
      this.page.pushOperators(setWordSpacing(slack / Math.max(1, line.split(' ').length - 1)));
      this.label(line, LEFT, this.y - size, { font: 'serif', size });
      this.y -= size * 1.42;
    });
    this.y -= 9;
  }

  formula(text) {
    this.box(this.y, 40, COLORS.panel);
    this.box(this.y, 40, COLORS.teal, LEFT, 3);
    this.label(text, LEFT + WIDTH / 2, this.y - 25, { font: 'italic', size: 15, align: 0.5 });
    this.y -= 52;
  }

  link(text, target) {
    const width = this.label(text, LEFT, this.y - 11, { size: 10.5, color: COLORS.teal });
    this.box(this.y - 13.5, 0.5, COLORS.teal, LEFT, width);
    addLink(this.page, [LEFT, this.y - 15, width, 15], target);
    this.y -= 24;
  }

  /** `columns` are offsets from the margin. The first row is the header. */
  table(columns, rows) {
    rows.forEach((cells, row) => {
      if (row % 2 === 0) this.box(this.y, 23, row ? COLORS.panel : COLORS.navy);
      const style = row ? { size: 10 } : { size: 10, font: 'bold', color: COLORS.white };
      cells.forEach((cell, column) => this.label(cell, LEFT + 10 + columns[column], this.y - 15, style));
      this.y -= 23;
    });
    this.box(this.y, 0.5, COLORS.rule);
    this.y -= 16;
  }

  /** `draw` gets a pen whose origin is halfway up the panel's left edge, with y pointing down. */
  figure(height, caption, draw) {
    const top = this.y - 4;
    const y = top - height / 2;
    this.box(top, height, COLORS.panel);
    const result = draw({
      page: this.page,
      stroke: (path, borderColor, borderWidth = 1.3, borderDashArray) =>
        this.page.drawSvgPath(path, { x: LEFT, y, borderColor, borderWidth, borderDashArray }),
      fill: (path, color) => this.page.drawSvgPath(path, { x: LEFT, y, color }),
      dot: (dx, dy, size, color) => this.page.drawCircle({ x: LEFT + dx, y: y - dy, size, color }),
      label: (text, dx, dy) => this.label(text, LEFT + dx, y - dy, { align: 0.5 }),
    });
    this.label(caption, LEFT, top - height - 16, { color: COLORS.muted });
    this.y = top - height - 32;
    return result;
  }

  footer(title, number) {
    this.box(56, 0.5, COLORS.rule);
    this.label(title, LEFT, 40, { color: COLORS.muted });
    this.label(String(number), LEFT + WIDTH, 40, { font: 'bold', color: COLORS.teal, align: 1 });
  }
}
