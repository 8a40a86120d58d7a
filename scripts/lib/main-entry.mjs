// ng-packagr flattens all that an entry point exports into one module, which an app's bundler cannot split. So the main
// entry point's code is compiled again, into a module for each file of src/api. Its types are ng-packagr's.
import {
  createCompilerHost,
  formatDiagnostics,
  performCompilation,
  readConfiguration,
} from '@angular/compiler-cli';
import { transformSync } from 'esbuild';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { rollup } from 'rollup';
import { englishBundle, PDFJS_BUILDS, pdfjsBundle } from './pdfjs-bundle.mjs';
import { library, root, write } from './workspace.mjs';

const NAME = 'ngx-pdf-lens';
const modules = join(root, 'dist/lib/fesm2022');
const compiled = join(root, 'out-tsc/main-entry');

/** Without nesting, which jsdom cannot parse. */
const minifyStyles = (css) =>
  transformSync(css, {
    loader: 'css',
    minify: true,
    target: ['chrome125', 'safari18'],
    legalComments: 'inline',
    supported: { nesting: false },
  }).code;

function compile() {
  const { options: configured } = readConfiguration(join(library, 'tsconfig.lib.json'));
  const options = {
    ...configured,
    rootDir: library,
    outDir: compiled,
    declaration: false,
    sourceMap: true,
    inlineSources: true,
  };
  const host = createCompilerHost({ options });
  host.readResource = (path) => (path.endsWith('.css') ? minifyStyles : String)(readFileSync(path, 'utf8'));
  rmSync(compiled, { recursive: true, force: true });
  const rootNames = [join(library, 'src/public-api.ts')];
  // ng-packagr has checked the same source.
  const { diagnostics } = performCompilation({ rootNames, options, host, gatherDiagnostics: () => [] });
  if (diagnostics.length) throw new Error(formatDiagnostics(diagnostics));
}

const pdfjsFile = (build) => `${NAME}-pdfjs-${build}.mjs`;

const plugin = {
  name: 'compiled-modules',
  resolveId(id) {
    if (id.startsWith('#pdfjs/')) return { id: `./${pdfjsFile(basename(id))}`, external: 'absolute' };
    return /^[\w@][^:]*$/.test(id) ? false : null;
  },
  load: (path) => ({ code: readFileSync(path, 'utf8'), map: readFileSync(`${path}.map`, 'utf8') }),
};

/**
 * An app's bundler makes a chunk for each set of lazy modules that share code. When each of them imports the viewer,
 * which has loaded by then, the viewer comes in one chunk and not in seven.
 */
const viewerInOneChunk = {
  name: 'viewer-in-one-chunk',
  renderChunk(code, { isDynamicEntry }, options, { chunks }) {
    if (!isDynamicEntry) return null;
    const viewer = Object.values(chunks).find(({ moduleIds }) =>
      moduleIds.includes(join(compiled, 'src/lib/viewer/viewer.js')),
    );
    return { code: `${code}\nexport {} from './${viewer.fileName}';`, map: null };
  },
};

export async function splitMainEntry(secondaryEntries) {
  compile();
  const kept = secondaryEntries.map((entry) => `${NAME}-${entry}`);
  for (const file of readdirSync(modules))
    if (!kept.some((start) => file.startsWith(start))) rmSync(join(modules, file));

  const parts = readdirSync(join(library, 'src/api')).map((file) => basename(file, '.ts'));
  const input = parts.map((part) => join(compiled, 'src/api', `${part}.js`));
  const bundle = await rollup({
    input,
    plugins: [plugin, viewerInOneChunk],
    treeshake: false,
    context: 'this',
    makeAbsoluteExternalsRelative: false,
  });
  await bundle.write({
    dir: modules,
    entryFileNames: `${NAME}.[name].mjs`,
    chunkFileNames: `${NAME}-[name]-[hash].mjs`,
    hoistTransitiveImports: false,
    sourcemap: true,
  });
  write(
    join(modules, `${NAME}.mjs`),
    parts.map((part) => `export * from './${NAME}.${part}.mjs';\n`).join(''),
  );
  for (const build of PDFJS_BUILDS) cpSync(pdfjsBundle(build), join(modules, pdfjsFile(build)));
  cpSync(englishBundle, join(modules, basename(englishBundle)));
}
