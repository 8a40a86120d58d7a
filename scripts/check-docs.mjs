// Compiles each ts and html example of the README and docs/, strictly. An example may leave out imports from Angular's
// core and from the library, and may use the GIVEN variables. A template's own fields are not checked.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { library, root, run, write } from './lib/workspace.mjs';

const folder = join(root, 'generated/docs');
const CORE = [
  'Component',
  'Injectable',
  'computed',
  'effect',
  'inject',
  'linkedSignal',
  'signal',
  'viewChild',
];

function exportsOf(entry, file = 'public-api.ts') {
  const path = join(library, entry, file);
  const { statements } = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  return statements.flatMap(({ exportClause, isTypeOnly }) =>
    (exportClause?.elements ?? []).map((one) => ({
      name: one.name.text,
      isType: isTypeOnly || one.isTypeOnly,
    })),
  );
}

const PLUGIN_PARTS = {
  highlights: 'PdfHighlights',
  timeline: 'PdfTimeline',
  analytics: 'PdfAnalytics',
  forms: 'PdfForm',
  editor: 'PdfEditor',
  organizer: 'PdfOrganizer',
  redaction: 'PdfRedaction',
};
const known = [
  ...CORE.map((name) => ({ name, from: '@angular/core' })),
  ...readdirSync(join(library, 'src/api'))
    .flatMap((file) => exportsOf('src/api', file))
    .map((one) => ({ ...one, from: 'ngx-pdf-lens' })),
  ...[...Object.keys(PLUGIN_PARTS), 'ocr'].flatMap((entry) =>
    exportsOf(entry).map((one) => ({ ...one, from: `ngx-pdf-lens/${entry}` })),
  ),
];
const GIVEN = {
  viewer: 'PdfViewer',
  editor: 'PdfEditor',
  annotations: 'PdfAnnotations',
  organizer: 'PdfOrganizer',
  redaction: 'PdfRedaction',
  file: 'File',
};

function asModule(code) {
  const isFree = (name) =>
    new RegExp(`\\b${name}\\b`).test(code) && !new RegExp(`(const|let) (\\{[^}]*)?\\b${name}\\b`).test(code);
  const given = Object.entries(GIVEN).filter(([name]) => isFree(name));
  const body = given.map(([name, type]) => `declare const ${name}: ${type}; `).join('') + code;
  const imported = code.match(/^import [^;]*;/gm)?.join() ?? '';
  const uses = (text, name) => new RegExp(`\\b${name}\\b`).test(text);
  const imports = known
    .filter(({ name }) => uses(body, name) && !uses(imported, name))
    .map(({ name, isType, from }) => `import ${isType ? 'type ' : ''}{ ${name} } from '${from}';`);
  return `${imports.join(' ')} ${body}\nexport {};\n`;
}

const asComponent = (template) =>
  asModule(`@Component({ imports: [PDF_LENS, ${Object.values(PLUGIN_PARTS)}], template: ${JSON.stringify(template)} })
export class Example { [field: string]: any }`);

rmSync(folder, { recursive: true, force: true });
const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
let count = 0;
for (const page of pages) {
  const text = readFileSync(join(root, page), 'utf8');
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(ts|html)\n(.*?)^```/gms)) {
    const line = text.slice(0, index).split('\n').length;
    write(
      join(folder, `${page.replace(/\W/g, '-')}-line-${line}.ts`),
      language === 'ts' ? asModule(code) : asComponent(code),
    );
    count++;
  }
}
const angularCompilerOptions = { extendedDiagnostics: { checks: { unusedStandaloneImports: 'suppress' } } };
const config = { extends: '../../tsconfig.check.json', include: ['*.ts'], angularCompilerOptions };
write(join(folder, 'tsconfig.json'), JSON.stringify(config));
run(process.execPath, [
  'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js',
  '-p',
  join(folder, 'tsconfig.json'),
]);
console.log(`${count} examples compile.`);
