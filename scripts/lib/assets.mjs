import { minify } from '@swc/core';
import { build } from 'esbuild';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { digest, library, pdfjs, root, write } from './workspace.mjs';

/** Lets `workers/` import classes that pdf.js's worker keeps to itself. Its code stays as it is. */
const exportInternals = {
  name: 'export-internals',
  setup: ({ onLoad }) =>
    onLoad({ filter: /pdf\.worker\.mjs$/ }, ({ path }) => ({
      contents: `${readFileSync(path, 'utf8')}
export { BaseStream, ButtonWidgetAnnotation, Dict, getParentToUpdate, getTransformMatrix, incrementalUpdate, LocalPdfManager, MissingDataException, Name, PDFEditor, Ref, RefMap, setVerbosityLevel, Stream, stringToAsciiOrUTF16BE, stringToPDFString };`,
    })),
};

/** Folds pdf.js's tables of constants into their uses. What would inline functions or reorder statements stays off. */
const COMPRESS = { inline: 0, reduce_funcs: false, collapse_vars: false, sequences: false, join_vars: false };

async function buildWorker(name) {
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
    plugins: [exportInternals],
    write: false,
  });
  // SWC picks names that compress better than esbuild's.
  const { path, text } = outputFiles[0];
  const { code } = await minify(text, { module: true, compress: COMPRESS, format: { comments: 'all' } });
  return { path, contents: code };
}

/** Fills `assets/<version>/`. The version covers our scripts too, so a cache can never mix releases. */
export async function buildAssets() {
  const entries = readdirSync(join(library, 'workers')).filter((name) => name.endsWith('.worker.ts'));
  const workers = await Promise.all(entries.map(buildWorker));
  const release = JSON.parse(readFileSync(join(pdfjs, 'package.json'), 'utf8')).version;
  // As .js, since many servers send .mjs with a type that browsers refuse to run.
  const sandbox = join(pdfjs, 'build/pdf.sandbox.min.mjs');
  const scripts = [...workers, { path: 'pdf.sandbox.js', contents: readFileSync(sandbox) }];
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
