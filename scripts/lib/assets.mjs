import { minify } from '@swc/core';
import { build } from 'esbuild';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { adaptPdfjsWorker } from './pdfjs-worker-source.mjs';
import { digest, library, pdfjs, root, write } from './workspace.mjs';

/** Folds pdf.js's tables of constants into their uses. What would inline functions or reorder statements stays off. */
const COMPRESS = { inline: 0, reduce_funcs: false, collapse_vars: false, sequences: false, join_vars: false };

/** SWC picks names that compress better than esbuild's. Comments stay: licences, and hints for an app's bundler. */
export const compress = async (code) =>
  (await minify(code, { module: true, compress: COMPRESS, format: { comments: 'all' } })).code;

/** A part is a function that pdf.js's worker calls with its own classes. */
const asPart = (name) => ({
  format: 'cjs',
  external: ['pdfjs-dist/*'],
  banner: { js: `(globalThis.parts ??= {}).${name.split('.')[0]} = (require) => { const module = {};` },
  footer: { js: 'return module.exports; };' },
});

async function buildWorker(name, dataFiles) {
  const { outputFiles } = await build({
    entryPoints: [join(library, 'workers', name)],
    absWorkingDir: root,
    alias: name.includes('.legacy.') ? { 'pdfjs-dist/build': 'pdfjs-dist/legacy/build' } : {},
    outdir: 'assets',
    bundle: true,
    minify: true,
    format: 'esm',
    target: ['chrome125', 'safari18'],
    legalComments: 'inline',
    plugins: [adaptPdfjsWorker(dataFiles)],
    write: false,
    ...(name.endsWith('.part.ts') && asPart(name)),
  });
  const { path, text } = outputFiles[0];
  return { path, contents: await compress(text) };
}

/** Fills `assets/<version>/`. The version covers our scripts too, so a cache can never mix releases. */
export async function buildAssets() {
  const entries = readdirSync(join(library, 'workers')).filter((name) => /\.(worker|part)\.ts$/.test(name));
  const dataFiles = new Map();
  const workers = await Promise.all(entries.map((name) => buildWorker(name, dataFiles)));
  const release = JSON.parse(readFileSync(join(pdfjs, 'package.json'), 'utf8')).version;
  // As .js, since many servers send .mjs with a type that browsers refuse to run.
  const sandbox = join(pdfjs, 'build/pdf.sandbox.min.mjs');
  const data = [...dataFiles].map(([path, contents]) => ({ path, contents }));
  const scripts = [...workers, ...data, { path: 'pdf.sandbox.js', contents: readFileSync(sandbox) }];
  const version = `${release}-${digest(scripts.map((file) => file.contents))}`;
  write(join(library, 'src/lib/engine/generated/version.ts'), `export const ASSET_VERSION = '${version}';\n`);

  const folder = join(root, 'assets', version);
  if (existsSync(join(folder, 'LICENSE'))) return;
  rmSync(join(root, 'assets'), { recursive: true, force: true });
  for (const file of scripts) write(join(folder, basename(file.path)), file.contents);
  for (const name of ['cmaps', 'standard_fonts', 'wasm', 'iccs']) {
    cpSync(join(pdfjs, name), join(folder, name), { recursive: true });
  }
  for (const name of readdirSync(join(pdfjs, 'web/images')).filter((name) =>
    name.startsWith('annotation-'),
  )) {
    cpSync(join(pdfjs, 'web/images', name), join(folder, 'images', name));
  }
  // Last, since it marks the folder as complete.
  cpSync(join(pdfjs, 'LICENSE'), join(folder, 'LICENSE'));
}

/** For the tests and the showcase, what `ng add --ocr=eng` has an app copy. */
export function gatherOcrFiles() {
  const from = (path) => join(root, 'node_modules', path);
  const engines = readdirSync(from('tesseract.js-core')).filter((name) => name.endsWith('-lstm.wasm.js'));
  const paths = [
    'tesseract.js/dist/worker.min.js',
    '@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz',
    ...engines.map((name) => `tesseract.js-core/${name}`),
  ];
  for (const path of paths) cpSync(from(path), join(root, 'generated/ocr', basename(path)));
}
