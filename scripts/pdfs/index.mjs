// Writes the showcase's samples and the tests' fixtures, so that no binary is committed.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { digest, root, write } from '../lib/workspace.mjs';
import { brotli } from './fixtures/brotli.mjs';
import { fields, scripted, xfaFields } from './fixtures/forms.mjs';
import { autoPrint, form, opening } from './fixtures/interactive.mjs';
import { big, blank, damaged, locked, mixed, pages, restricted } from './fixtures/plain.mjs';
import { reviewed } from './fixtures/reviewed.mjs';
import { structure } from './fixtures/structure.mjs';
import { cjk, geometry, text } from './fixtures/text.mjs';
import { xfa } from './fixtures/xfa.mjs';
import { sample } from './sample/sample.mjs';
import { scan, scanWords } from './sample/scan.mjs';
import { scanned } from './sample/scanned.mjs';

const FILES = {
  'samples/sample.pdf': sample,
  'samples/scan.pdf': scan,
  'samples/scanned.pdf': scanned,
  'samples/scan-words.json': () => JSON.stringify(scanWords()),
  'fixtures/pages-3.pdf': () => pages(3),
  'fixtures/pages-30.pdf': () => pages(30),
  'fixtures/pages-2415.pdf': () => pages(2415),
  'fixtures/big.pdf': big,
  'fixtures/huge.pdf': () => big(60),
  'fixtures/locked.pdf': locked,
  'fixtures/restricted.pdf': restricted,
  'fixtures/damaged.pdf': damaged,
  'fixtures/mixed.pdf': mixed,
  'fixtures/geometry.pdf': geometry,
  'fixtures/text.pdf': text,
  'fixtures/blank.pdf': blank,
  'fixtures/structure.pdf': structure,
  'fixtures/opening.pdf': opening,
  'fixtures/auto-print.pdf': autoPrint,
  'fixtures/form.pdf': form,
  'fixtures/reviewed.pdf': reviewed,
  'fixtures/fields.pdf': fields,
  'fixtures/scripted.pdf': scripted,
  'fixtures/xfa-fields.pdf': xfaFields,
  'fixtures/brotli.pdf': brotli,
  'fixtures/cjk.pdf': cjk,
  'fixtures/xfa.pdf': xfa,
  // pdf.js loads a form's fonts only if the file has this dictionary.
  'fixtures/xfa-with-fonts.pdf': () => xfa({ DR: { Font: {} } }),
};

const output = (name) => join(root, 'generated', name);

function digestSources() {
  const folder = join(root, 'scripts/pdfs');
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.mjs'));
  return digest(names.sort().map((name) => readFileSync(join(folder, name))));
}

export async function writePdfs() {
  const stamp = output('pdfs.stamp');
  const sources = digestSources();
  const isComplete = [stamp, ...Object.keys(FILES).map(output)].every(existsSync);
  if (isComplete && readFileSync(stamp, 'utf8') === sources) return;
  for (const [name, make] of Object.entries(FILES)) write(output(name), await make());
  write(stamp, sources);
}
