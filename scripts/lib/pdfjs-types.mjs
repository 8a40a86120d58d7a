import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pdfjs, root, write } from './workspace.mjs';

const types = join(root, 'dist/lib/types');

function ownPath(specifier) {
  if (specifier === 'pdfjs-dist') return './pdfjs/src/pdf.js';
  if (specifier === 'pdfjs-dist/web/pdf_viewer.mjs') return './pdfjs/web/pdf_viewer.component.js';
  if (specifier.startsWith('pdfjs-dist/types/'))
    return `./pdfjs/${specifier.slice('pdfjs-dist/types/'.length)}.js`;
  throw new Error(`The declarations import ${specifier}, which has no copy in the package.`);
}

/** The package does not depend on pdfjs-dist, so it carries the declarations of the release that it has bundled. */
export function includePdfjsTypes() {
  for (const name of readdirSync(types).filter((name) => name.endsWith('.d.ts'))) {
    const text = readFileSync(join(types, name), 'utf8');
    write(join(types, name), text.replace(/(?<=(?:from |import\()['"])pdfjs-dist[^'"]*/g, ownPath));
  }
  cpSync(join(pdfjs, 'types'), join(types, 'pdfjs'), { recursive: true });
  cpSync(join(pdfjs, 'LICENSE'), join(types, 'pdfjs/LICENSE'));
}
