import { drawLayer } from '../objects.mjs';
import { COLORS } from './sheet.mjs';

const { amber, blue, glass, green, muted, navy, red, teal, white } = COLORS;

const axis = (pen) => pen.stroke('M 16 0 L 443 0', muted, 0.5, [4, 3]);

/** `left` and `right` are how far each surface bulges to the right. */
function lens(pen, x, radius, { left = -30, right = 30, edge = 1 } = {}) {
  const [front, back] = [x - edge, x + edge];
  const path = `M ${front} ${-radius} Q ${front + left} 0 ${front} ${radius} L ${back} ${radius} Q ${back + right} 0 ${back} ${-radius} Z`;
  pen.fill(path, glass);
  pen.stroke(path, teal, 1);
}

export function focusing(pen) {
  lens(pen, 160, 82);
  axis(pen);
  for (const y of [-63, -42, -21, 21, 42, 63]) pen.stroke(`M 20 ${y} L 160 ${y} L 430 ${-y / 2}`, amber);
  pen.dot(340, 0, 3.5, navy);
  pen.label('focal point', 340, -22);
  pen.label('parallel light', 62, -72);
  pen.stroke('M 160 90 L 160 98 M 160 94 L 340 94 M 340 90 L 340 98', navy, 0.7);
  pen.label('focal length', 250, 88);
}

export function imaging(pen) {
  lens(pen, 200, 76, { left: -20, right: 20 });
  axis(pen);
  pen.stroke('M 50 0 L 50 -42 M 45 -34 L 50 -43 L 55 -34', navy, 2);
  pen.label('object', 50, 15);
  const rays = drawLayer(pen.page, 'Light rays', () => {
    for (const y of [-42, 0, 63]) pen.stroke(`M 50 -42 L 200 ${y} L 425 63`, amber);
  });
  const image = drawLayer(pen.page, 'Image and focal points', () => {
    pen.stroke('M 425 0 L 425 62 M 420 54 L 425 63 L 430 54', red, 2);
    pen.label('image', 425, -9);
    for (const x of [110, 290]) pen.dot(x, 0, 3, navy);
    pen.label('F', 106, 16);
    pen.label('F', 294, -9);
  });
  return [rays, image];
}

export function shapes(pen) {
  Object.entries({
    biconvex: { left: -22, right: 22 },
    'plano-convex': { left: -30, right: 0, edge: 2 },
    meniscus: { left: -34, right: -14, edge: 2 },
    'plano-concave': { left: 24, right: 0, edge: 9 },
    biconcave: { left: 20, right: -20, edge: 13 },
  }).forEach(([name, shape], index) => {
    lens(pen, 58 + index * 86, 44, shape);
    pen.label(name, 56 + index * 86, 62);
  });
}

export function apertures(pen) {
  [2, 2.8, 4, 5.6, 8].forEach((stop, index) => {
    const x = 58 + index * 86;
    pen.dot(x, -8, 35, navy);
    pen.dot(x, -8, 60 / stop, white);
    pen.label(`f/${stop}`, x, 46);
  });
}

export function dispersion(pen) {
  lens(pen, 120, 66);
  axis(pen);
  for (const y of [-50, 50]) {
    pen.stroke(`M 20 ${y} L 120 ${y}`, muted);
    [blue, green, red].forEach((color, index) => pen.stroke(`M 120 ${y} L ${310 + index * 50} 0`, color));
  }
  ['blue', 'green', 'red'].forEach((name, index) => pen.label(name, 312 + index * 50, 30));
}
