// Bundles the main thread's pdf.js, which the library imports as `#pdfjs/modern` and `#pdfjs/legacy`.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compress } from './assets.mjs';
import { library, root, write } from './workspace.mjs';

export const PDFJS_BUILDS = ['modern', 'legacy'];
export const pdfjsBundle = (name) => join(library, 'pdfjs/generated', `${name}.mjs`);

const scopeFile = join(library, 'pdfjs/scope.ts');
const GLOBALS = ['pdfjsLib', 'pdfjsViewer', 'pdfjsWorker', '_pdfjsTestingUtils'];
const LOOKUPS = ['activeElement', 'getSelection', 'getElementById', 'getElementsByName', 'querySelector'];

/** What pdf.js's source says, and what it says once bundled. */
const REDIRECTS = [
  ...GLOBALS.map((name) => [`globalThis.${name}`, `lensScope.globals.${name}`]),
  ...LOOKUPS.map((name) => [`document.${name}`, `lensScope.lookups.${name}`]),
  ['Promise.try', 'lensScope.promiseTry'],
  ['`d${PDFDocumentLoadingTask.', '`${lensScope.documentPrefix}${PDFDocumentLoadingTask.'],
];

/** The English texts of pdf.js's own `GenericL10n`, which the viewer does not use. They load if an app does. */
const ENGLISH = /(?<=const text = )"pdfjs-previous-button =.*"(?=;)/;
const ENGLISH_NAME = 'ngx-pdf-lens.pdfjs-english';
export const englishBundle = pdfjsBundle(ENGLISH_NAME);

function moveEnglishOut(source) {
  const [texts] = ENGLISH.exec(source) ?? [];
  if (!texts) throw new Error('pdf.js no longer has its English texts in one string.');
  write(englishBundle, `export default ${texts};\n`);
  return source.replace(ENGLISH, `(await import('./${ENGLISH_NAME}.mjs')).default`);
}

function redirect(unused) {
  const load = ({ path }) => {
    let source = readFileSync(path, 'utf8');
    if (path.endsWith('pdf_viewer.mjs')) source = moveEnglishOut(source);
    else source += '\nlensScope.scope.RendererWorker = RendererWorker;';
    for (const entry of REDIRECTS) {
      const [from, to] = entry;
      const whole = new RegExp(`(?<![\\w#.])${from.replace(/[$.{]/g, '\\$&')}(?!\\w)`, 'g');
      source = source.replace(whole, () => {
        unused.delete(entry);
        return to;
      });
    }
    return { contents: `import * as lensScope from ${JSON.stringify(scopeFile)};\n${source}` };
  };
  return { name: 'redirect', setup: ({ onLoad }) => onLoad({ filter: /pdf(_viewer)?\.mjs$/ }, load) };
}

const LEGACY = {
  'pdfjs-dist': 'pdfjs-dist/legacy/build/pdf.mjs',
  'pdfjs-dist/web': 'pdfjs-dist/legacy/web',
};

async function bundle(name) {
  const unused = new Set(REDIRECTS);
  const { outputFiles } = await build({
    entryPoints: [join(library, 'pdfjs/index.ts')],
    absWorkingDir: root,
    alias: name === 'legacy' ? LEGACY : {},
    bundle: true,
    external: [`./${ENGLISH_NAME}.mjs`],
    format: 'esm',
    target: ['chrome125', 'safari18'],
    legalComments: 'inline',
    plugins: [redirect(unused)],
    write: false,
  });
  if (unused.size) throw new Error(`pdf.js no longer has ${[...unused].map(([from]) => from).join(', ')}.`);
  write(pdfjsBundle(name), await compress(outputFiles[0].text));
}

export async function bundlePdfjs() {
  await Promise.all(PDFJS_BUILDS.map(bundle));
}
